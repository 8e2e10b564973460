//go:build goexperiment.simd && wasm

package search

import (
	"math/bits"
	"simd/archsimd"
	"unsafe"

	"github.com/kmplab/kmplab/kmp/internal/seq"
)

// These are the twins of kernel_portable.go, 128 alignments a step. Bounds
// checks would double their loops, so they check once and then go by pointer.

type vector = archsimd.Uint64x2

const planeBytes = seq.BlockWords * 8

func load(base unsafe.Pointer, offset int) vector {
	return archsimd.LoadUint64x2Array((*[2]uint64)(unsafe.Add(base, offset)))
}

func store(base unsafe.Pointer, offset int, v vector) {
	v.StoreArray((*[2]uint64)(unsafe.Add(base, offset)))
}

// pointer checks that a plane has this many words, and gives its start.
func pointer(plane []uint64, words int) unsafe.Pointer {
	return unsafe.Pointer(unsafe.SliceData(plane[:words:len(plane)]))
}

// open splits a column's offset into whole bytes, which cost nothing to skip, and bits.
func (c *column) open() (base unsafe.Pointer, shift uint64) {
	return unsafe.Add(pointer(c.plane, c.offset/64+seq.BlockWords+2), c.offset/8), uint64(c.offset % 8)
}

// shifted reads 128 bits from a bit of a byte on. Where its two loads overlap, they agree.
func shifted(base unsafe.Pointer, offset int, shift uint64) vector {
	return load(base, offset).ShiftAllRight(shift & 7).Or(load(base, offset+1).ShiftAllLeft((8 - shift) & 15))
}

func rejectBases(dst, low, high []uint64, accepted seq.Set) {
	a, c := archsimd.BroadcastUint64x2(rejection(accepted, seq.A)), archsimd.BroadcastUint64x2(rejection(accepted, seq.C))
	t, g := archsimd.BroadcastUint64x2(rejection(accepted, seq.T)), archsimd.BroadcastUint64x2(rejection(accepted, seq.G))
	out, lows, highs := pointer(dst, len(dst)), pointer(low, len(dst)), pointer(high, len(dst))
	for i := 0; i+16 <= len(dst)*8; i += 16 {
		l := load(lows, i)
		store(out, i, g.BitSelect(t, l).BitSelect(c.BitSelect(a, l), load(highs, i)))
	}
}

func exactPass(failed, before *seq.Plane, c *[8]column) {
	out, in := unsafe.Pointer(failed), unsafe.Pointer(before)
	// Four columns at a time are as many as stay in registers.
	for half := 0; half < 8; half += 4 {
		p0, s0 := c[half].open()
		p1, s1 := c[half+1].open()
		p2, s2 := c[half+2].open()
		p3, s3 := c[half+3].open()
		for i := 0; i < planeBytes; i += 32 {
			store(out, i, load(in, i).Or(shifted(p0, i, s0)).Or(shifted(p1, i, s1)).Or(shifted(p2, i, s2)).Or(shifted(p3, i, s3)))
			j := i + 16
			store(out, j, load(in, j).Or(shifted(p0, j, s0)).Or(shifted(p1, j, s1)).Or(shifted(p2, j, s2)).Or(shifted(p3, j, s3)))
		}
		in = out
	}
}

func add(x, y, z vector) (sum, carry vector) {
	odd := x.Xor(y)
	return odd.Xor(z), x.And(y).Or(odd.And(z))
}

func countPass(after, before *tally, c *[4]column) {
	const failed, ones, twos, fours, eights = 0, planeBytes, 2 * planeBytes, 3 * planeBytes, 4 * planeBytes // within a tally
	out, in := unsafe.Pointer(after), unsafe.Pointer(before)
	p0, s0 := c[0].open()
	p1, s1 := c[1].open()
	p2, s2 := c[2].open()
	p3, s3 := c[3].open()
	for i := 0; i < planeBytes; i += 16 {
		one, twoA := add(load(in, i+ones), shifted(p0, i, s0), shifted(p1, i, s1))
		one, twoB := add(one, shifted(p2, i, s2), shifted(p3, i, s3))
		two, carry := add(load(in, i+twos), twoA, twoB)
		four, eight := load(in, i+fours), load(in, i+eights)
		store(out, i+ones, one)
		store(out, i+twos, two)
		store(out, i+fours, four.Xor(carry))
		carry = carry.And(four)
		store(out, i+eights, eight.Xor(carry))
		store(out, i+failed, load(in, i+failed).Or(carry.And(eight)))
	}
}

func liveWords(live []int32, failed *seq.Plane) []int32 {
	in := unsafe.Pointer(failed)
	for first := 0; first < seq.BlockWords; first += 8 {
		all := load(in, first*8).And(load(in, first*8+16)).And(load(in, first*8+32)).And(load(in, first*8+48))
		if all.GetElem(0)&all.GetElem(1) == allBits {
			continue
		}
		for word := first; word < first+8; word++ {
			if failed[word] != allBits {
				live = append(live, int32(word))
			}
		}
	}
	return live
}

func seedCandidates(candidates []int32, low, high []uint64, words int, s *seeds) []int32 {
	if s.nibbles == nil {
		return hashedCandidates(candidates, low, high, words, s)
	}
	return nibbleCandidates(candidates, low, high, words, s.nibbles)
}

// nibbleCandidates tests sixteen bytes a step. Each half of a byte of each plane
// looks up the phases whose seed has those four bits; a byte is a candidate if
// all four look-ups share a phase.
func nibbleCandidates(candidates []int32, low, high []uint64, words int, tables *[4][16]byte) []int32 {
	words = (words + 3) &^ 3
	lows, highs, fifteen := pointer(low, words), pointer(high, words), archsimd.BroadcastUint64x2(0x0f0f0f0f0f0f0f0f)
	table := func(i int) archsimd.Int8x16 { return archsimd.LoadUint8x16Array(&tables[i]).BitsToInt8() }
	t0, t1, t2, t3 := table(0), table(1), table(2), table(3)
	look := func(t archsimd.Int8x16, v vector) vector {
		return t.LookupOrZero(v.And(fifteen).ReshapeToUint8s().BitsToInt8()).ToBits().ReshapeToUint64s()
	}
	for i := 0; i < words*8; i += 32 {
		l, h := load(lows, i), load(highs, i)
		a := look(t0, l).And(look(t1, l.ShiftAllRight(4))).And(look(t2, h)).And(look(t3, h.ShiftAllRight(4)))
		l, h = load(lows, i+16), load(highs, i+16)
		b := look(t0, l).And(look(t1, l.ShiftAllRight(4))).And(look(t2, h)).And(look(t3, h.ShiftAllRight(4)))
		if either := a.Or(b); either.GetElem(0)|either.GetElem(1) == 0 {
			continue
		}
		for word, phases := range [4]uint64{a.GetElem(0), a.GetElem(1), b.GetElem(0), b.GetElem(1)} {
			for phases != 0 {
				at := bits.TrailingZeros64(phases) / 8
				candidates, phases = append(candidates, int32(i+word*8+at)), phases&^(0xff<<(at*8))
			}
		}
	}
	return candidates
}
