package search

import (
	"math/bits"
	"slices"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// seeds rules out, for many tracks at once, the blocks that cannot hold a hit.
//
// Wherever a run of q+7 plain bases lies in the text, q of them start on a byte
// of the planes. So it is enough to look up the q bases at every eighth position
// among the eight ways that each run can lie. The filter may let too much
// through, never too little: the scan proper decides.
type seeds struct {
	mask     uint64 // q bits
	runs     []seedRun
	unseeded []int32 // tracks that have no such run
	reach    int     // the furthest that a looked-up base lies from a hit's start

	present []byte // by hash>>presentShift
	heads   []int32
	entries []seedEntry
	// nibbles serves in place of present for one pattern; see [nibbleCandidates].
	nibbles *[4][16]byte

	presentShift, headShift uint
}

// seedRun is up to 64 plain bases of a track, from an offset on.
type seedRun struct {
	track           int32
	offset, length  int
	low, high, mask uint64
}

type seedEntry struct {
	run, phase int32
	next       int32 // index+1, like heads
}

type seedScratch struct {
	candidates []int32
	marked     []bool // by run
}

const shortestRun, longestSeed = 8 + 7, 16

func seedHash(low, high, mask uint64) uint32 { return uint32(low&mask|high&mask<<16) * 0x9e3779b1 }

func newSeeds(p *Plan) *seeds {
	s, q := &seeds{}, longestSeed
	for id := range p.tracks {
		run := seedRun{}
		if t := &p.tracks[id]; p.alphabet == message.DNA && p.mismatches == 0 && len(t.forms) == 1 {
			run = p.longestRun(&t.forms[0])
		}
		if run.track = int32(id); run.length < shortestRun {
			s.unseeded = append(s.unseeded, run.track)
			continue
		}
		s.runs, s.reach, q = append(s.runs, run), max(s.reach, run.offset+7), min(q, run.length-7)
	}
	if len(s.runs) == 0 {
		return s
	}
	// A table that is nearly empty keeps false candidates rare.
	size := bits.Len(uint(len(s.runs) * 8))
	s.mask, s.presentShift, s.headShift = 1<<q-1, uint(32-min(size+8, 18)), uint(32-size-1)
	s.present, s.heads = make([]byte, 1<<(32-s.presentShift)), make([]int32, 1<<(32-s.headShift))
	if len(s.runs) <= 2 {
		s.nibbles = new([4][16]byte)
	}
	for i, run := range s.runs {
		for phase := range 8 {
			s.add(seedEntry{run: int32(i), phase: int32(phase)}, run.low>>phase, run.high>>phase)
		}
	}
	return s
}

func (s *seeds) add(entry seedEntry, low, high uint64) {
	hash := seedHash(low, high, s.mask)
	entry.next = s.heads[hash>>s.headShift]
	s.entries = append(s.entries, entry)
	s.present[hash>>s.presentShift], s.heads[hash>>s.headShift] = 1, int32(len(s.entries))
	if s.nibbles != nil {
		for i, nibble := range [4]uint64{low, low >> 4, high, high >> 4} {
			s.nibbles[i][nibble&15] |= 1 << entry.phase
		}
	}
}

func (p *Plan) longestRun(f *form) (best seedRun) {
	var run seedRun
	for offset, id := range f.classes {
		c := p.classes[id]
		if c.breadth() != 1 {
			run = seedRun{offset: offset + 1}
			continue
		}
		code := uint64(bits.TrailingZeros32(uint32(c.upper | c.lower)))
		run.low, run.high, run.mask = run.low|code&1<<run.length, run.high|code>>1<<run.length, run.mask<<1|1
		if run.length++; run.length > best.length {
			best = run
		}
		if run.length == 64 {
			break
		}
	}
	return best
}

// tracksWorthScanning appends the tracks that may have a hit in the block.
func (s *scanner) tracksWorthScanning(tracks []int32) []int32 {
	seeds := s.seeds
	tracks = append(tracks, seeds.unseeded...)
	if len(seeds.runs) == 0 {
		return tracks
	}
	if s.packed[0] != nil {
		words := seq.BlockWords + seeds.reach/64 + 1
		s.candidates = seedCandidates(s.candidates[:0], s.low, s.high, words, seeds)
		if confirmed, finished := s.confirm(tracks); finished {
			return confirmed
		}
	}
	for _, run := range seeds.runs {
		tracks = append(tracks, run.track)
	}
	return tracks
}

// confirm appends the tracks whose whole run lies at a candidate byte. It gives
// up on repetitive text, where scanning is the cheaper way to find out.
func (s *scanner) confirm(tracks []int32) (confirmed []int32, finished bool) {
	seeds, first, effort := s.seeds, len(tracks), 0
	s.marked = slices.Grow(s.marked[:0], len(seeds.runs))[:len(seeds.runs)]
	clear(s.marked)
	for _, candidate := range s.candidates {
		at := int(candidate) * 8
		hash := seedHash(bitsAt(s.low, at), bitsAt(s.high, at), seeds.mask)
		for next := seeds.heads[hash>>seeds.headShift]; next != 0; effort++ {
			entry := &seeds.entries[next-1]
			next = entry.next
			run, from := &seeds.runs[entry.run], at-int(entry.phase)
			if start := from - run.offset; s.marked[entry.run] || start < 0 || start >= seq.BlockSize {
				continue
			}
			if ((bitsAt(s.low, from)^run.low)|(bitsAt(s.high, from)^run.high))&run.mask == 0 {
				s.marked[entry.run] = true
				tracks = append(tracks, run.track)
			}
		}
		if len(tracks)-first == len(seeds.runs) {
			break
		}
		if effort > 256*len(seeds.runs) {
			return nil, false
		}
	}
	s.work += effort
	return tracks, true
}

// hashedCandidates appends the bytes of the planes' first words whose bases hash like a seed's.
func hashedCandidates(candidates []int32, low, high []uint64, words int, s *seeds) []int32 {
	present, mask, shift := s.present, s.mask, s.presentShift&31
	look := func(l, h uint64) uint32 { return uint32(present[seedHash(l, h, mask)>>shift]) }
	low, high = low[:words+1], high[:words+1]
	for word := range words {
		l, h := low[word], high[word]
		hits := look(l, h) | look(l>>8, h>>8)<<1 | look(l>>16, h>>16)<<2 | look(l>>24, h>>24)<<3 |
			look(l>>32, h>>32)<<4 | look(l>>40, h>>40)<<5 | look(l>>48, h>>48)<<6 |
			look(l>>56|low[word+1]<<8, h>>56|high[word+1]<<8)<<7
		for ; hits != 0; hits &= hits - 1 {
			candidates = append(candidates, int32(word*8+bits.TrailingZeros32(hits)))
		}
	}
	return candidates
}
