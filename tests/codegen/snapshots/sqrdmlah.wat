(module
  (type (;0;) (func (param i32 i32 i32 i32 i32 i32)))
  (import "machine" "memory" (memory (;0;) 1))
  (func (;0;) (type 0) (param i32 i32 i32 i32 i32 i32)
    (local v128 v128 v128)
    local.get 1
    v128.load align=1
    local.set 6
    local.get 2
    v128.load align=1
    local.set 7
    local.get 0
    v128.load align=1
    local.set 8
    local.get 0
    local.get 8
    local.get 6
    local.get 7
    i16x8.max_s
    v128.const i32x4 0x80008000 0x80008000 0x80008000 0x80008000
    i16x8.eq
    local.get 6
    local.get 7
    i16x8.q15mulr_sat_s
    i16x8.sub
    i16x8.sub_sat_s
    v128.store align=1
    return
    unreachable)
  (export "run" (func 0)))
