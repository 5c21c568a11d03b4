(module
  (type (;0;) (func (param i32 i32 i32 i32 i32 i32)))
  (import "machine" "memory" (memory (;0;) 1))
  (func (;0;) (type 0) (param i32 i32 i32 i32 i32 i32)
    (local v128 v128 v128 v128 i32 i32)
    local.get 1
    v128.load align=1
    local.set 7
    local.get 2
    v128.load align=1
    local.set 8
    local.get 7
    v128.const i32x4 0x00000000 0x80000000 0x00000000 0x80000000
    v128.xor
    local.get 8
    v128.const i32x4 0xffffffff 0x7fffffff 0xffffffff 0x7fffffff
    v128.xor
    i64x2.gt_s
    local.set 9
    local.get 9
    local.get 6
    v128.or
    local.set 6
    local.get 0
    local.get 7
    local.get 8
    i64x2.add
    local.get 9
    v128.or
    v128.store align=1
    i32.const 0
    i32.load offset=8704 align=1
    local.set 10
    i32.const 0
    local.get 6
    v128.any_true
    i32.or
    v128.const i32x4 0x00000000 0x00000000 0x00000000 0x00000000
    local.set 6
    local.set 11
    i32.const 0
    local.get 10
    local.get 11
    i32.or
    i32.store offset=8704 align=1
    return
    unreachable)
  (export "run" (func 0)))
