(module
  (type (;0;) (func (param i32) (result i32)))
  (import "machine" "memory" (memory (;0;) 1))
  (func (;0;) (type 0) (param i32) (result i32)
    (local i32 i32 i32 v128 i32 i32 v128 v128 v128)
    local.get 0
    i32.load16_u offset=4 align=1
    local.set 1
    local.get 0
    i32.load16_u offset=6 align=1
    local.set 2
    local.get 0
    i32.load16_u offset=8 align=1
    local.set 3
    v128.const i32x4 0x80008000 0x80008000 0x80008000 0x80008000
    local.set 4
    i32.const 0
    local.set 5
    loop  ;; label = @1
      local.get 1
      local.get 5
      i32.add
      local.set 6
      local.get 2
      local.get 5
      i32.add
      v128.load align=1
      local.set 7
      local.get 3
      local.get 5
      i32.add
      v128.load align=1
      local.set 8
      local.get 6
      v128.load align=1
      local.set 9
      local.get 6
      local.get 9
      local.get 7
      local.get 8
      i16x8.max_s
      local.get 4
      i16x8.eq
      local.get 7
      local.get 8
      i16x8.q15mulr_sat_s
      i16x8.sub
      i16x8.sub_sat_s
      v128.store align=1
      local.get 5
      i32.const 16
      i32.add
      local.set 5
      i32.const 0
      i32.load offset=9004 align=1
      local.get 5
      i32.gt_u
      if  ;; label = @2
        br 1 (;@1;)
      end
      local.get 0
      i32.const 32
      i32.add
      return
    end
    unreachable)
  (export "run" (func 0)))
