package discover

import (
	"github.com/kmplab/kmplab/kmp/message"
)

// find is a motif, known by a key: its packed bases, or its place in a text.
type find struct {
	key     uint64
	records int
}

// ranking counts finds and keeps the first few, in memory that does not grow.
type ranking struct {
	keep        int
	compareKeys func(a, b uint64) int
	total       int
	best        []find
	// floor is the last find worth keeping. Until there is one, it has no records.
	floor find
}

func (r *ranking) compare(a, b find) int {
	if a.records != b.records {
		return b.records - a.records
	}
	return r.compareKeys(a.key, b.key)
}

func (r *ranking) add(f find) {
	r.total++
	if r.compare(f, r.floor) > 0 {
		return
	}
	if r.best = append(r.best, f); len(r.best) >= 2*r.keep {
		r.trim()
	}
}

func (r *ranking) trim() {
	sortBy(r.best, func(a, b *find) bool { return r.compare(*a, *b) < 0 })
	if len(r.best) > r.keep {
		r.best, r.floor = r.best[:r.keep], r.best[r.keep-1]
	}
}

func (r *ranking) result(length int, spell func(key uint64) string) message.Discovery {
	r.trim()
	return message.Discovery{Length: length, Total: r.total, Motifs: spellAll(r.best, spell)}
}

func spellAll(finds []find, spell func(key uint64) string) []message.Motif {
	motifs := make([]message.Motif, len(finds))
	for i, f := range finds {
		motifs[i] = message.Motif{Motif: spell(f.key), Records: f.records}
	}
	return motifs
}
