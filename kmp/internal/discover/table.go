package discover

import "slices"

const (
	batchSize  = 256
	hashBase   = 0x9e3779b97f4a7c15
	hashFinish = 0xd6e8feb86659fd93
)

// slot is one distinct window. It is free while records is 0.
type slot struct {
	tag     uint32
	at      uint32 // its latest occurrence
	records uint32
}

// hashed is a window on its way into the table.
type hashed struct {
	at, tag, slot uint32
}

// roller is a rolling hash of the letters just before at, of which run are not blank.
type roller struct {
	at, run int
	hash    uint64
}

// table counts the records of each window whose hash falls to one pass, by linear probing.
type table struct {
	letters      []code
	length       int
	slots        []slot
	pass, passes uint64
	// leaving is hashBase to the power of length.
	leaving uint64
	// The window that ends before equalTo is known to equal the one lag letters earlier.
	lag, equalTo int
	batch        [batchSize]hashed
	// touched keeps the compiler from dropping the loads that warm the cache.
	touched uint32
}

func (t *table) reset(letters []code, length, slots, pass, passes int) {
	if slots > cap(t.slots) {
		t.slots = make([]slot, slots)
	} else {
		t.slots = t.slots[:slots]
		clear(t.slots)
	}
	t.letters, t.length, t.pass, t.passes = letters, length, uint64(pass), uint64(passes)
	t.lag, t.equalTo, t.leaving = 0, 0, 1
	for power, rest := uint64(hashBase), length; rest > 0; power, rest = power*power, rest/2 {
		if rest%2 == 1 {
			t.leaving *= power
		}
	}
}

// nextBatch rolls on over a few letters. It then reads all their slots in one
// loop with no branch, so that the cache misses overlap.
func (t *table) nextBatch(r *roller, end int) []hashed {
	letters, length, size := t.letters, t.length, uint64(len(t.slots))
	hash, run, n := r.hash, r.run, 0
	end = min(end, r.at+batchSize)
	for at := r.at; at < end; at++ {
		letter := letters[at]
		if letter == blank {
			hash, run = 0, 0
			continue
		}
		hash, run = hash*hashBase+uint64(letter), run+1
		if run > length {
			hash -= uint64(letters[at-length]) * t.leaving
		}
		mixed := (hash ^ hash>>32) * hashFinish
		if run >= length && uint64(uint32(mixed))*t.passes>>32 == t.pass {
			t.batch[n] = hashed{uint32(at + 1 - length), uint32(mixed), uint32(mixed >> 32 * size >> 32)}
			n++
		}
	}
	r.at, r.run, r.hash = end, run, hash
	slots, touched := t.slots, t.touched
	for i := range t.batch[:n] {
		touched += slots[t.batch[i].slot].records
	}
	t.touched = touched
	return t.batch[:n]
}

// tally counts windows of the record that begins at start. New ones are added only if it proposes.
func (t *table) tally(batch []hashed, start int, proposes bool) {
	slots, letters, length := t.slots, t.letters, t.length
	for _, w := range batch {
		for i := int(w.slot); ; i++ {
			if i == len(slots) {
				i = 0
			}
			s := &slots[i]
			if s.records == 0 {
				if proposes {
					*s = slot{w.tag, w.at, 1}
				}
				break
			}
			if s.tag != w.tag {
				continue
			}
			// Along a shared stretch only the last letter is new, whatever the length.
			lag, end := int(w.at-s.at), int(w.at)+length
			from := int(w.at)
			if lag == t.lag {
				from = max(from, t.equalTo)
			}
			if !slices.Equal(letters[from:end], letters[from-lag:end-lag]) {
				continue
			}
			t.lag, t.equalTo = lag, end
			if int(s.at) < start {
				s.records++
			}
			s.at = w.at
			break
		}
	}
}

// mayReach is true of every window in enough records, and of very few others.
func (t *table) mayReach(w hashed, quorum int) bool {
	for i := int(w.slot); ; i++ {
		if i == len(t.slots) {
			i = 0
		}
		s := &t.slots[i]
		if s.records == 0 || s.tag == w.tag && int(s.records) >= quorum {
			return s.records > 0
		}
	}
}
