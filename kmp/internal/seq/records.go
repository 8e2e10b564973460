package seq

import (
	"hash/maphash"
	"math/bits"
	"sort"

	"github.com/kmplab/kmplab/kmp/message"
)

// Entries and names are kept in fixed slabs, so that millions of reads cost no
// pointers and no copying as the lists grow.
const (
	entriesPerSlab = 1 << 12
	nameSlabSize   = 1 << 18
	// MaxName is the most bytes kept of an id, and of a description.
	MaxName = 1<<16 - 1
)

type entry struct {
	end              uint32 // position after the record's last letter
	name             uint32 // slab*nameSlabSize + offset
	copy             uint32
	idSize, descSize uint16
	circular         bool
}

type records struct {
	entries  [][]entry
	names    [][]byte
	count    int
	repeated int
	circular int
}

// RecordCount is the number of records.
func (r *records) RecordCount() int { return r.count }

// RepeatedIDs is the number of records whose id an earlier one has.
func (r *records) RepeatedIDs() int { return r.repeated }

// AnyCircular reports whether any record was marked as circular.
func (r *records) AnyCircular() bool { return r.circular > 0 }

// IsCircular reports whether record i was marked as circular.
func (r *records) IsCircular(i int) bool { return r.entry(i).circular }

// Span is the positions of record i: from start up to, not including, end.
func (r *records) Span(i int) (start, end int) {
	if i > 0 {
		start = int(r.entry(i - 1).end)
	}
	return start, int(r.entry(i).end)
}

// RecordAt is the record that holds a position, or RecordCount past the end.
func (r *records) RecordAt(position int) int {
	return sort.Search(r.count, func(i int) bool { return int(r.entry(i).end) > position })
}

// Record describes record i.
func (r *records) Record(i int) message.Record {
	e := r.entry(i)
	start, end := r.Span(i)
	name := r.name(e)
	return message.Record{
		ID: string(name[:e.idSize]), Description: string(name[e.idSize:]),
		Length: end - start, Circular: e.circular, Copy: int(e.copy),
	}
}

func (r *records) entry(i int) *entry { return &r.entries[i/entriesPerSlab][i%entriesPerSlab] }

func (r *records) name(e *entry) []byte {
	return r.names[e.name/nameSlabSize][e.name%nameSlabSize:][:int(e.idSize)+int(e.descSize)]
}

func (r *records) id(i int) []byte {
	e := r.entry(i)
	return r.name(e)[:e.idSize]
}

// add appends a record and returns the bytes of memory that it took.
func (r *records) add(id, description []byte) int {
	id, description = id[:min(len(id), MaxName)], description[:min(len(description), MaxName)]
	size := len(id) + len(description)
	if len(r.names) == 0 || len(r.names[len(r.names)-1])+size >= nameSlabSize {
		r.names = append(r.names, make([]byte, 0, nameSlabSize))
	}
	if r.count%entriesPerSlab == 0 {
		r.entries = append(r.entries, make([]entry, entriesPerSlab))
	}
	last := len(r.names) - 1
	*r.entry(r.count) = entry{
		name:   uint32(last*nameSlabSize + len(r.names[last])),
		idSize: uint16(len(id)), descSize: uint16(len(description)),
	}
	r.names[last] = append(append(r.names[last], id...), description...)
	r.count++
	const entrySize = 20
	return size + entrySize
}

// numberCopies numbers the records that share an id. Its open-addressed table
// takes a tenth of the memory of a map.
func (r *records) numberCopies(pause func() error) error {
	seed := maphash.MakeSeed()
	latest := make([]int32, 1<<bits.Len(uint(r.count+r.count/2))) // record + 1
	mask := uint64(len(latest) - 1)
	for i := range r.count {
		id := r.id(i)
		slot := maphash.Bytes(seed, id) & mask
		for latest[slot] != 0 && string(r.id(int(latest[slot]-1))) != string(id) {
			slot = (slot + 1) & mask
		}
		if latest[slot] != 0 {
			r.entry(i).copy = max(r.entry(int(latest[slot]-1)).copy, 1) + 1
			r.repeated++
		}
		latest[slot] = int32(i + 1)
		if i%entriesPerSlab == 0 {
			if err := pause(); err != nil {
				return err
			}
		}
	}
	return nil
}
