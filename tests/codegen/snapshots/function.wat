(module
  (type (;0;) (func (param i32 i32) (result i32)))
  (import "machine" "memory" (memory (;0;) 1))
  (func (;0;) (type 0) (param i32 i32) (result i32)
    (local v128 i32 i32 i32 i64 i64 i64 v128 i64 v128 v128 i64 i64)
    i32.const 0
    i32.load offset=9232 align=1
    local.set 3
    i32.const 6
    local.get 3
    i32.gt_s
    if  ;; label = @1
      i32.const 0
      i32.load offset=8704 align=1
      local.set 4
      i32.const 0
      local.get 2
      v128.const i32x4 0xffffffff 0xffffffff 0x00000000 0x00000000
      v128.and
      v128.any_true
      i32.or
      v128.const i32x4 0x00000000 0x00000000 0x00000000 0x00000000
      local.set 2
      local.set 5
      i32.const 0
      local.get 4
      local.get 5
      i32.or
      i32.store offset=8704 align=1
      i32.const 1
      return
    end
    i32.const 0
    i64.load offset=8728 align=1
    local.set 6
    i32.const 0
    i64.load offset=8720 align=1
    local.set 7
    block  ;; label = @1
      block  ;; label = @2
        local.get 6
        i64.const -1048576
        i64.add
        i64.const 15728632
        i64.gt_u
        br_if 0 (;@2;)
        local.get 7
        i64.const -1048576
        i64.add
        i64.const 15728632
        i64.gt_u
        br_if 0 (;@2;)
        br 1 (;@1;)
      end
      i32.const 0
      i32.load offset=8704 align=1
      local.set 5
      i32.const 0
      local.get 2
      v128.const i32x4 0xffffffff 0xffffffff 0x00000000 0x00000000
      v128.and
      v128.any_true
      i32.or
      v128.const i32x4 0x00000000 0x00000000 0x00000000 0x00000000
      local.set 2
      local.set 4
      i32.const 0
      local.get 5
      local.get 4
      i32.or
      i32.store offset=8704 align=1
      i32.const 1
      return
    end
    i32.const 0
    i64.load offset=8736 align=1
    local.set 8
    i32.const 0
    v128.load offset=256 align=1
    local.set 9
    loop  ;; label = @1
      block  ;; label = @2
        local.get 6
        i64.const 8
        i64.add
        local.set 10
        local.get 6
        i32.wrap_i64
        v128.load64_zero align=1
        local.tee 11
        local.get 9
        i8x16.add_sat_u
        local.tee 12
        local.get 11
        local.get 9
        i8x16.add
        v128.xor
        local.get 2
        v128.or
        local.set 2
        local.get 7
        i64.const 8
        i64.add
        local.set 13
        local.get 7
        i32.wrap_i64
        local.get 12
        v128.store64_lane align=1 0
        local.get 8
        i32.wrap_i64
        local.tee 4
        i32.const -8
        i32.add
        i64.extend_i32_u
        local.set 8
        local.get 4
        i32.const 8
        i32.gt_s
        if  ;; label = @3
          local.get 3
          i32.const -5
          i32.add
          local.set 3
          block  ;; label = @4
            block  ;; label = @5
              i32.const 6
              local.get 3
              i32.gt_s
              br_if 0 (;@5;)
              local.get 6
              i64.const -1048568
              i64.add
              i64.const 15728632
              i64.gt_u
              br_if 0 (;@5;)
              local.get 7
              i64.const -1048568
              i64.add
              i64.const 15728632
              i64.gt_u
              br_if 0 (;@5;)
              br 1 (;@4;)
            end
            i32.const 0
            local.get 3
            i32.store offset=9232 align=1
            i32.const 0
            i32.const 1
            i32.store offset=9256 align=1
            br 2 (;@2;)
          end
          local.get 10
          local.get 13
          local.set 7
          local.set 6
          br 2 (;@1;)
        end
        i32.const 0
        i64.load offset=8960 align=1
        local.set 14
        i32.const 0
        local.get 14
        i64.store offset=9264 align=1
        i32.const 0
        i32.const 20
        i32.store offset=9248 align=1
        i32.const 0
        local.get 3
        i32.const -6
        i32.add
        i32.store offset=9232 align=1
        i32.const 0
        i32.const -4
        local.get 14
        i32.wrap_i64
        local.get 14
        i64.const -2147483645
        i64.and
        i64.const 0
        i64.ne
        select
        i32.store offset=9256 align=1
      end
      i32.const 0
      local.get 8
      i64.store offset=8736 align=1
      i32.const 0
      local.get 4
      i64.extend_i32_u
      i64.store offset=9280 align=1
      i32.const 0
      i32.const 7
      i32.store offset=9272 align=1
      i32.const 0
      local.get 13
      i64.store offset=8720 align=1
      i32.const 0
      local.get 12
      v128.const i32x4 0xffffffff 0xffffffff 0x00000000 0x00000000
      v128.and
      v128.store align=1
      i32.const 0
      local.get 10
      i64.store offset=8728 align=1
      i32.const 0
      i64.const 8
      i64.store offset=9288 align=1
      i32.const 0
      i32.load offset=8704 align=1
      local.set 4
      i32.const 0
      local.get 2
      v128.const i32x4 0xffffffff 0xffffffff 0x00000000 0x00000000
      v128.and
      v128.any_true
      i32.or
      v128.const i32x4 0x00000000 0x00000000 0x00000000 0x00000000
      local.set 2
      local.set 5
      i32.const 0
      local.get 4
      local.get 5
      i32.or
      i32.store offset=8704 align=1
      i32.const 0
      i32.load offset=9256 align=1
      return
    end
    unreachable)
  (export "run" (func 0)))
