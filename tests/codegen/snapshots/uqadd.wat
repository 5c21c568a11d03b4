(module
  (type (;0;) (func (param i32) (result i32)))
  (import "machine" "memory" (memory (;0;) 1))
  (import "machine" "table" (table (;0;) 0 funcref))
  (func (;0;) (type 0) (param i32) (result i32)
    (local v128 i32 i32 i32 v128 v128 v128)
    block  ;; label = @1
      local.get 0
      i32.load16_u offset=4 align=1
      local.set 2
      local.get 0
      i32.load16_u offset=6 align=1
      local.set 3
      local.get 0
      i32.load16_u offset=8 align=1
      local.set 4
      local.get 3
      v128.load align=1
      local.set 5
      local.get 4
      v128.load align=1
      local.set 6
      local.get 5
      v128.const i32x4 0x00000000 0x80000000 0x00000000 0x80000000
      v128.xor
      local.get 6
      v128.const i32x4 0xffffffff 0x7fffffff 0xffffffff 0x7fffffff
      v128.xor
      i64x2.gt_s
      local.tee 7
      local.get 1
      v128.or
      local.set 1
      local.get 2
      local.get 5
      local.get 6
      i64x2.add
      local.get 7
      v128.or
      v128.store align=1
      i32.const 0
      i32.load offset=8704 align=1
      local.set 4
      i32.const 0
      local.get 1
      v128.any_true
      i32.or
      v128.const i32x4 0x00000000 0x00000000 0x00000000 0x00000000
      local.set 1
      local.set 3
      i32.const 0
      local.get 4
      local.get 3
      i32.or
      i32.store offset=8704 align=1
      i32.const 0
      i32.load offset=9004 align=1
      i32.const 16
      i32.eq
      br_if 0 (;@1;)
      local.get 2
      i32.const 4
      call_indirect (type 0)
      drop
    end
    local.get 0
    i32.const 32
    i32.add
    return
    unreachable)
  (export "run" (func 0)))
