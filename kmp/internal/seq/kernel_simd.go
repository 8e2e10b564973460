//go:build goexperiment.simd && wasm

package seq

import (
	"math/bits"
	"simd/archsimd"
	"unsafe"
)

// Bounds checks would double these loops, so they check once and then go by pointer.
func load(base unsafe.Pointer, offset int) archsimd.Uint8x16 {
	return archsimd.LoadUint8x16Array((*[16]byte)(unsafe.Add(base, offset)))
}

func store(base unsafe.Pointer, offset int, v archsimd.Uint8x16) {
	v.StoreArray((*[16]byte)(unsafe.Add(base, offset)))
}

func anyBit(v archsimd.Uint64x2) bool { return v.GetElem(0)|v.GetElem(1) != 0 }

// stageBulk is [stageLines], a line a step: it bets that each line is as long
// as the one before, and measures one only when that fails. It may stop early.
func stageBulk(dst, src []byte, room int) (read, written, lines int) {
	const widest = 80
	from, to := unsafe.Pointer(unsafe.SliceData(src)), unsafe.Pointer(unsafe.SliceData(dst))
	caseBits, a, last := archsimd.BroadcastUint8x16(caseBit), archsimd.BroadcastUint8x16('a'), archsimd.BroadcastUint8x16(25)
	width, lineStart := widest, 0
	for read+widest+2 <= len(src) && written+widest <= room {
		// Five vectors, overlapping as needed, cover any width from 16 to 80.
		in, out, o4 := unsafe.Add(from, read), unsafe.Add(to, written), width-16
		o1, o2, o3 := min(16, o4), min(32, o4), min(48, o4)
		v0, v1, v2, v3, v4 := load(in, 0), load(in, o1), load(in, o2), load(in, o3), load(in, o4)
		store(out, 0, v0)
		store(out, o1, v1)
		store(out, o2, v2)
		store(out, o3, v3)
		store(out, o4, v4)
		// A letter's place in the alphabet is at most 25.
		place0 := v0.Or(caseBits).Sub(a)
		highest := place0.Max(v1.Or(caseBits).Sub(a)).Max(v2.Or(caseBits).Sub(a)).
			Max(v3.Or(caseBits).Sub(a)).Max(v4.Or(caseBits).Sub(a))
		n := width
		if anyBit(highest.SubSaturated(last).ReshapeToUint64s()) {
			others := place0.SubSaturated(last).ReshapeToUint64s()
			if n = bits.TrailingZeros64(others.GetElem(0)) / 8; n == 8 {
				n += bits.TrailingZeros64(others.GetElem(1)) / 8
			}
		}
		read, written = read+n, written+n
		next := (*[2]byte)(unsafe.Add(from, read))
		if end := lineEnd(next[0], next[1]); end > 0 {
			width, lineStart = max(16, min(written-lineStart, widest)), written
			read, lines = read+end, lines+1
		} else if n < 16 {
			break
		}
	}
	return read, written, lines
}

// packPlanes fills the planes with bits 1, 2 and 5 of each letter, and sets
// odd for at least those words that hold anything but A, C, G and thymine.
//
// WebAssembly's bitmask instruction is out of Go's reach. Instead, two bits of
// each of four vectors share a byte, and an 8×8 bit transpose sorts them.
func packPlanes(stage *[BlockSize]byte, thymine byte, low, high, lower *Plane, odd *[BlockWords]bool) (anyLower bool) {
	// By a letter's last three bits; 0xff is what no letter with other bits equals.
	plain := [16]byte{0xff, 'A', 0xff, 'C', 0xff, 0xff, 0xff, 'G'}
	plain[thymine&7] = thymine
	expected := archsimd.LoadUint8x16Array(&plain).BitsToInt8()
	order := archsimd.LoadUint8x16Array(&[16]byte{0, 8, 2, 10, 4, 12, 6, 14, 1, 9, 3, 11, 5, 13, 7, 15}).BitsToInt8()
	each := func(b uint64) archsimd.Uint64x2 { return archsimd.BroadcastUint64x2(b * 0x0101010101010101) }
	seven, caseBits, pairs := each(7), each(caseBit), each(3)
	swap1, swap2, swap3 := archsimd.BroadcastUint64x2(0x00aa00aa00aa00aa), archsimd.BroadcastUint64x2(0x0000cccc0000cccc), archsimd.BroadcastUint64x2(0x00000000f0f0f0f0)

	differs := func(v archsimd.Uint64x2) archsimd.Uint64x2 {
		return expected.LookupOrZero(v.And(seven).ReshapeToUint8s().BitsToInt8()).ToBits().ReshapeToUint64s().Xor(v)
	}
	// gather gives bit 0 of 64 bytes in its first element, and bit 1 in its second.
	gather := func(v0, v1, v2, v3 archsimd.Uint64x2) archsimd.Uint64x2 {
		x := v0.And(pairs).Or(v1.And(pairs).ShiftAllLeft(2)).Or(v2.And(pairs).ShiftAllLeft(4)).Or(v3.And(pairs).ShiftAllLeft(6))
		t := x.Xor(x.ShiftAllRight(7)).And(swap1)
		x = x.Xor(t).Xor(t.ShiftAllLeft(7))
		t = x.Xor(x.ShiftAllRight(14)).And(swap2)
		x = x.Xor(t).Xor(t.ShiftAllLeft(14))
		t = x.Xor(x.ShiftAllRight(28)).And(swap3)
		x = x.Xor(t).Xor(t.ShiftAllLeft(28))
		return x.ReshapeToUint8s().BitsToInt8().LookupOrZero(order).ToBits().ReshapeToUint64s()
	}

	*lower = Plane{}
	for word := range BlockWords {
		in := unsafe.Add(unsafe.Pointer(stage), word*64)
		v0, v1 := load(in, 0).ReshapeToUint64s(), load(in, 16).ReshapeToUint64s()
		v2, v3 := load(in, 32).ReshapeToUint64s(), load(in, 48).ReshapeToUint64s()
		codes := gather(v0.ShiftAllRight(1), v1.ShiftAllRight(1), v2.ShiftAllRight(1), v3.ShiftAllRight(1))
		low[word], high[word], odd[word] = codes.GetElem(0), codes.GetElem(1), false
		if unusual := differs(v0).Or(differs(v1)).Or(differs(v2)).Or(differs(v3)); anyBit(unusual) {
			odd[word] = anyBit(unusual.AndNot(caseBits))
			lower[word] = gather(v0.ShiftAllRight(5), v1.ShiftAllRight(5), v2.ShiftAllRight(5), v3.ShiftAllRight(5)).GetElem(0)
			anyLower = anyLower || lower[word] != 0
		}
	}
	return anyLower
}
