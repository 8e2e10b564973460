package search

import (
	"math/bits"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// Where hits lie thousands deep, marking every mismatch would take seconds and
// mark every letter. Past this many letters, only hits with an arrow get theirs.
const mostLettersCompared = 2_000_000

// marker gathers what covers a stretch of a record. Its positions are the store's.
type marker struct {
	*describer
	from, to, origin int
	depthChange      [2][]int32 // by strand
	marks            []byte
	laneEnds         [2][message.ArrowLanes]int
	arrows           []message.Arrow
	compared         int
}

// Marks gives the Marks and Arrows of a [message.Window] on the store's
// positions from up to to, which lie in the given record.
func (x *Index) Marks(record, from, to int, pause Pause) (string, []message.Arrow, error) {
	start, end := x.store.Span(record)
	m := marker{describer: x.newDescriber(), from: from, to: to, origin: start, marks: make([]byte, to-from)}
	for strand := range m.depthChange {
		m.depthChange[strand] = make([]int32, to-from+1)
		for lane := range m.laneEnds[strand] {
			m.laneEnds[strand][lane] = from - 2*x.longest
		}
	}
	// The hits that cross the origin show again at the record's start.
	var err error
	if reach := x.longest - 1 - (from - start); x.wraps(record) && reach > 0 {
		err = x.eachBetween(max(start, end-reach), end, pause, func(position int, t *track) { m.add(position, start-end, t) })
	}
	if err == nil {
		err = x.eachBetween(max(start, from-x.longest+1), to, pause, func(position int, t *track) { m.add(position, 0, t) })
	}
	return m.finish(), m.arrows, err
}

func (x *Index) eachBetween(from, to int, pause Pause, visit func(position int, t *track)) error {
	first, err := x.HitsBefore(from, pause)
	if err != nil {
		return err
	}
	last, err := x.HitsBefore(to, pause)
	if err != nil {
		return err
	}
	return x.each(first, last, pause, func(position int, t *track) error {
		visit(position, t)
		return nil
	})
}

// add marks a hit, moved by shift.
func (m *marker) add(position, shift int, t *track) {
	first, end := position+shift, position+shift+t.length
	if end <= m.from {
		return
	}
	m.depthChange[t.strand][max(first, m.from)-m.from]++
	m.depthChange[t.strand][min(end, m.to)-m.from]--
	hasArrow := false
	for lane, laneEnd := range m.laneEnds[t.strand] {
		if hasArrow = laneEnd <= first; hasArrow {
			m.laneEnds[t.strand][lane] = end
			m.arrows = append(m.arrows, message.Arrow{From: first - m.origin, To: end - m.origin, Reverse: t.strand == reverse, Pattern: t.pattern, Lane: lane})
			break
		}
	}
	if m.compared += t.length; m.mismatches > 0 && (hasArrow || m.compared < mostLettersCompared) {
		for _, offset := range m.read(position, t) {
			if at := first + offset; m.from <= at && at < m.to {
				m.marks[at-m.from] |= message.MarkMismatch
			}
		}
	}
}

func (m *marker) finish() string {
	var depth [2]int32
	for i := range m.marks {
		for strand, mark := range [2]byte{message.MarkForward, message.MarkReverse} {
			if depth[strand] += m.depthChange[strand][i]; depth[strand] > 0 {
				m.marks[i] |= mark
			}
			if depth[strand] > 1 {
				m.marks[i] |= message.MarkOverlap
			}
		}
		m.marks[i] += '0'
	}
	return string(m.marks)
}

// Density counts a record's hits in at most this many equal bins. In a long
// record, bins are whole blocks, whose counts are known without scanning.
func (x *Index) Density(record, most int, pause Pause) ([]message.Bin, error) {
	start, end := x.store.Span(record)
	if start == end {
		return nil, nil
	}
	firstBlock, lastBlock := start/seq.BlockSize, (end-1)/seq.BlockSize
	blocks := lastBlock - firstBlock + 1
	count, blocksPerBin := min(most, end-start), (blocks+most-1)/most
	binOf := func(position int) int { return (position - start) * count / (end - start) }
	coarse := blocks > most/2 && blocks > 2
	if coarse {
		count = (blocks + blocksPerBin - 1) / blocksPerBin
		binOf = func(position int) int { return (position/seq.BlockSize - firstBlock) / blocksPerBin }
	}
	bins := make([]message.Bin, count)
	for block := firstBlock; block <= lastBlock; block++ {
		base := block * seq.BlockSize
		if coarse && block != firstBlock && block != lastBlock {
			bins[binOf(base)][forward] += x.byBlock[block][forward]
			bins[binOf(base)][reverse] += x.byBlock[block][reverse]
			continue
		}
		words, err := x.listBlock(block, pause)
		if err != nil {
			return nil, err
		}
		for _, w := range words {
			first, strand := base+int(w.word)*64, x.tracks[w.track].strand
			starts := w.bits & bitRange(start-first, end-first)
			if first >= start && starts != 0 && binOf(first) == binOf(first+63) {
				bins[binOf(first)][strand] += bits.OnesCount64(starts)
				continue
			}
			for ; starts != 0; starts &= starts - 1 {
				bins[binOf(first+bits.TrailingZeros64(starts))][strand]++
			}
		}
	}
	return bins, nil
}
