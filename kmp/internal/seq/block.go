package seq

import (
	"encoding/binary"
	"sort"
)

// A block is small enough for its planes to stay in the processor's first cache.
const (
	BlockSize  = 1 << 16
	BlockWords = BlockSize / 64
)

// Plane has one bit for each letter of a block: letter i is bit i%64 of word i/64.
type Plane [BlockWords]uint64

// Packed is a block of mostly plain bases.
type Packed struct {
	// Low and High are the two bits of each base's [Code]. They mean
	// nothing under a run or past the end of the store.
	Low, High *Plane
	// Lower marks the bases in lower case. It is nil if there are none.
	Lower *Plane
	// Runs are all other letters, in order.
	Runs []Run
	// thymine is the block's letter for code 2: T or U. The other is a run.
	thymine byte
}

// Run is one letter, repeated from offset First to Last of its block.
type Run struct {
	First, Last uint16
	Letter      byte
}

// block holds its letters in exactly one of three ways.
type block struct {
	packed *Packed
	narrow []byte // Latin-1
	wide   []rune
}

// spread[b] has bit i of b as the lowest bit of byte i.
var spread = func() (table [256]uint64) {
	for b := range table {
		for i := range 8 {
			table[b] |= uint64(b>>i&1) << (8 * i)
		}
	}
	return table
}()

var foldCase, foldCaseAndU = func() (upper, upperAndT [256]byte) {
	for i := range upper {
		upper[i] = byte(i)
		if 'a' <= i && i <= 'z' {
			upper[i] &^= caseBit
		}
	}
	upperAndT = upper
	upperAndT['U'], upperAndT['u'] = 'T', 'T'
	return upper, upperAndT
}()

func (b *block) unpack(dst []byte, offset int) {
	switch {
	case b.packed != nil:
		b.packed.unpackBases(dst, offset, b.packed.thymine, b.packed.Lower)
		b.packed.overlayRuns(dst, offset, nil)
	case b.wide != nil:
		for i, letter := range b.wide[offset:][:len(dst)] {
			if dst[i] = byte(letter); letter > 255 {
				dst[i] = 0
			}
		}
	default:
		copy(dst, b.narrow[offset:])
	}
}

func (b *block) unpackFolded(dst []byte, offset int, fold *[256]byte) {
	if p := b.packed; p != nil {
		p.unpackBases(dst, offset, fold[p.thymine], nil)
		p.overlayRuns(dst, offset, fold)
		return
	}
	b.unpack(dst, offset)
	for i, letter := range dst {
		dst[i] = fold[letter]
	}
}

// unpackBases spells eight bases at a time: with the code in bits 1 and 2 of
// A, only T needs correcting.
func (p *Packed) unpackBases(dst []byte, offset int, thymine byte, lower *Plane) {
	const allA = 0x4141414141414141
	toThymine := uint64(thymine ^ 'E')
	eight := func(low, high uint64) uint64 {
		l, h := spread[byte(low)], spread[byte(high)]
		return (allA | l<<1 | h<<2) ^ (h&^l)*toThymine
	}
	var partial [64]byte
	for len(dst) > 0 {
		word, skip := offset/64, offset%64
		whole := skip == 0 && len(dst) >= 64
		out := &partial
		if whole {
			out = (*[64]byte)(dst)
		}
		low, high := p.Low[word], p.High[word]
		binary.LittleEndian.PutUint64(out[0:], eight(low, high))
		binary.LittleEndian.PutUint64(out[8:], eight(low>>8, high>>8))
		binary.LittleEndian.PutUint64(out[16:], eight(low>>16, high>>16))
		binary.LittleEndian.PutUint64(out[24:], eight(low>>24, high>>24))
		binary.LittleEndian.PutUint64(out[32:], eight(low>>32, high>>32))
		binary.LittleEndian.PutUint64(out[40:], eight(low>>40, high>>40))
		binary.LittleEndian.PutUint64(out[48:], eight(low>>48, high>>48))
		binary.LittleEndian.PutUint64(out[56:], eight(low>>56, high>>56))
		if lower != nil {
			for i, rest := 0, lower[word]; rest != 0; i, rest = i+8, rest>>8 {
				binary.LittleEndian.PutUint64(out[i:], binary.LittleEndian.Uint64(out[i:])|spread[byte(rest)]*caseBit)
			}
		}
		n := 64
		if !whole {
			n = copy(dst, partial[skip:])
		}
		dst, offset = dst[n:], offset+n
	}
}

func (p *Packed) overlayRuns(dst []byte, offset int, fold *[256]byte) {
	first := sort.Search(len(p.Runs), func(i int) bool { return int(p.Runs[i].Last) >= offset })
	for _, run := range p.Runs[first:] {
		from, to := max(int(run.First)-offset, 0), min(int(run.Last)+1-offset, len(dst))
		if from >= to {
			return
		}
		letter := run.Letter
		if fold != nil {
			letter = fold[letter]
		}
		for i := from; i < to; i++ {
			dst[i] = letter
		}
	}
}
