(module
  (type (;0;) (func (param i32)))
  (import "machine" "memory" (memory (;0;) 1))
  (func (;0;) (type 0) (param i32)
    (local v128 v128 v128 v128 i32 v128 v128 v128 v128 i32 v128 v128)
    v128.const i32x4 0x00000000 0x00000000 0x00000000 0x00000000
    local.set 1
    v128.const i32x4 0x80000000 0x80000000 0x80000000 0x80000000
    local.set 2
    v128.const i32x4 0x7fffffff 0x7fffffff 0x7fffffff 0x7fffffff
    local.set 3
    v128.const i32x4 0x00010001 0x00100010 0x01000100 0x10001000
    local.set 4
    i32.const 0
    local.set 5
    loop  ;; label = @1
      local.get 5
      v128.load offset=256 align=1
      local.set 6
      local.get 5
      v128.load align=1
      local.set 7
      local.get 5
      v128.load offset=1792 align=1
      local.set 8
      local.get 5
      i32.const 3
      i32.shr_u
      i32.load16_u offset=8192 align=1
      i16x8.splat
      local.get 4
      v128.and
      local.get 4
      i16x8.eq
      local.set 9
      local.get 8
      local.get 8
      i8x16.shuffle 0 1 2 3 0 1 2 3 0 1 2 3 0 1 2 3
      local.set 8
      local.get 0
      local.set 10
      loop  ;; label = @2
        local.get 6
        local.get 8
        i64x2.extmul_low_i32x4_s
        local.set 11
        local.get 6
        local.get 8
        i64x2.extmul_high_i32x4_s
        local.set 12
        local.get 11
        local.get 11
        i64x2.add
        local.get 12
        local.get 12
        i64x2.add
        i8x16.shuffle 4 5 6 7 12 13 14 15 20 21 22 23 28 29 30 31
        local.tee 12
        local.get 12
        local.get 2
        i32x4.eq
        v128.xor
        local.tee 6
        local.get 9
        v128.and
        local.set 12
        local.get 7
        local.get 2
        local.get 12
        local.get 1
        i32x4.min_s
        i32x4.sub
        i32x4.max_s
        local.get 3
        local.get 12
        local.get 1
        i32x4.max_s
        i32x4.sub
        i32x4.min_s
        local.get 12
        i32x4.add
        local.set 7
        local.get 10
        i32.const -1
        i32.add
        local.tee 10
        if  ;; label = @3
          br 1 (;@2;)
        end
        local.get 5
        local.get 6
        v128.store offset=256 align=1
        local.get 5
        local.get 7
        v128.store align=1
        local.get 5
        i32.const 16
        i32.add
        local.tee 5
        i32.const 32
        i32.ne
        if  ;; label = @3
          br 2 (;@1;)
        end
        return
      end
    end
    unreachable)
  (export "run" (func 0)))
