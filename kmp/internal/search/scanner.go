package search

import (
	"slices"

	"github.com/kmplab/kmplab/kmp/internal/seq"
)

// hitWord is the hits of one track that start within one word of a block.
type hitWord struct {
	bits        uint64
	word, track int32
}

// piece is the part of a record that lies in a block or just after it.
type piece struct {
	record int
	end    int // from the block's start
}

// workPerPause, in word operations, is well under a millisecond.
const workPerPause = 64 * seq.BlockWords

// scanner finds the hits that start in a block. It is scratch space for one
// request at a time.
type scanner struct {
	planes
	tally
	fresh   tally
	merged  seq.Plane
	repeats []uint64
	live    []int32
	folded  foldedLetters
	work    int

	pieces []piece
	wanted []int32
	found  []hitWord
	seedScratch
}

// borrowScanner gives a scanner and the function that hands it back.
func (p *Plan) borrowScanner() (*scanner, func()) {
	var s *scanner
	if last := len(p.idle) - 1; last >= 0 {
		s, p.idle = p.idle[last], p.idle[:last]
	} else {
		s = &scanner{planes: newPlanes(p), live: make([]int32, 0, seq.BlockWords)}
		s.fresh.allow(p.mismatches)
	}
	return s, func() { p.idle = append(p.idle, s) }
}

// scan gives a block's hits, by track. They last until the next scan.
func (s *scanner) scan(block int, pause func() error) ([]hitWord, error) {
	s.moveTo(block)
	s.found, s.pieces = s.found[:0], s.pieces[:0]
	s.wanted = s.tracksWorthScanning(s.wanted[:0])
	if len(s.wanted) > 0 || s.anyWraps() {
		s.findPieces()
	}
	for _, id := range s.wanted {
		if err := s.scanTrack(id, pause); err != nil {
			return nil, err
		}
	}
	if s.anyWraps() {
		if err := s.scanOrigins(pause); err != nil {
			return nil, err
		}
	}
	s.work += workPerPause / 16
	return s.found, s.rest(pause)
}

// rest pauses if enough work has been done since it last did.
func (s *scanner) rest(pause func() error) error {
	if s.work < workPerPause {
		return nil
	}
	s.work = 0
	return pause()
}

func (s *scanner) findPieces() {
	for record, reached := s.store.RecordAt(s.base), 0; record < s.store.RecordCount() && reached < seq.BlockSize; record++ {
		if start, end := s.store.Span(record); end > start {
			reached = end - s.base
			s.pieces = append(s.pieces, piece{record, reached})
		}
	}
}

func (s *scanner) scanTrack(id int32, pause func() error) error {
	t := &s.tracks[id]
	failed := &s.failed
	if len(t.forms) > 1 {
		failed = &s.merged
		fillBits(failed[:], 0, seq.BlockSize, true)
	}
	for i := range t.forms {
		s.match(t, &t.forms[i])
		for _, word := range s.live {
			failed[word] &= s.failed[word]
		}
		if err := s.rest(pause); err != nil {
			return err
		}
	}
	if len(t.forms) > 1 {
		s.live = liveWords(s.live[:0], failed)
	}
	s.keepWithinRecords(id, failed)
	return nil
}

// keepWithinRecords adds the live alignments to s.found, but for those that run
// over the end of their record.
func (s *scanner) keepWithinRecords(id int32, failed *seq.Plane) {
	length, pieces := s.tracks[id].length, s.pieces
	s.found = slices.Grow(s.found, len(s.live))
	for _, word := range s.live {
		first := int(word) * 64
		for len(pieces) > 0 && pieces[0].end <= first {
			pieces = pieces[1:]
		}
		fits := allBits
		if len(pieces) == 0 || first+63+length > pieces[0].end {
			fits = 0
			for i, start := 0, first; i < len(pieces) && start < first+64; i++ {
				fits |= bitRange(start-first, pieces[i].end-length+1-first)
				start = pieces[i].end
			}
		}
		if bits := fits &^ failed[word]; bits != 0 {
			s.found = append(s.found, hitWord{bits, word, id})
		}
	}
}

// scanOrigins adds the hits that start in this block and cross the origin of a
// circular record. There are few such alignments, so it goes letter by letter.
func (s *scanner) scanOrigins(pause func() error) error {
	var junction []rune
	for _, p := range s.pieces {
		start, end := s.store.Span(p.record)
		reach := min(s.longest, end-start) - 1
		if !s.wraps(p.record) || reach == 0 || p.end-reach >= seq.BlockSize {
			continue
		}
		junction = slices.Grow(junction[:0], 2*reach)[:2*reach]
		lettersAround(s.store.Runes, junction, end-reach, start, end)
		for id := range s.tracks {
			t := &s.tracks[id]
			if t.length > end-start {
				continue
			}
			for at := max(p.end-t.length+1, 0); at < min(p.end, seq.BlockSize); at++ {
				if _, count := s.bestForm(t, junction[reach+at-p.end:]); count <= s.mismatches {
					s.addHit(int32(id), at)
				}
				s.work += len(t.forms) * t.length
				if err := s.rest(pause); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (s *scanner) addHit(track int32, at int) {
	word, last := int32(at/64), len(s.found)-1
	if last < 0 || s.found[last].track != track || s.found[last].word != word {
		s.found, last = append(s.found, hitWord{word: word, track: track}), last+1
	}
	s.found[last].bits |= 1 << (at % 64)
}

// bestForm is the track's form with the fewest mismatches against letters. The
// count is exact if the query allows that many.
func (p *Plan) bestForm(t *track, letters []rune) (best *form, count int) {
	best, count = &t.forms[0], p.mismatches+1
	for i := 0; i < len(t.forms) && count > 0; i++ {
		if n := p.countMismatches(&t.forms[i], letters, count-1); n < count {
			best, count = &t.forms[i], n
		}
	}
	return best, count
}
