package discover

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

func TestExactAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 240 {
		kind := []struct {
			alphabet message.Alphabet
			letters  string
			odd      rune
		}{{message.DNA, "ACGT", 'N'}, {message.Protein, "MKLW*", 'X'}, {message.Text, "a é語\n", 'a'}}[round%3]
		records := related(random, kind.letters, kind.odd, 1+random.IntN(70), []int{10, 150}[round%7/6])
		q := query{Length: 1 + random.IntN(len([]rune(records[0]))), Quorum: 1 + random.IntN(len(records))}
		q.BothStrands = kind.alphabet == message.DNA && round%2 == 0
		typed := slices.Clone(records)
		typed[0], typed[1] = strings.ToLower(typed[0]), strings.ToUpper(typed[1])
		if kind.alphabet == message.DNA {
			typed[1] = strings.ReplaceAll(typed[1], "T", "U")
		}
		store := storeOf(kind.alphabet, typed...)
		slots := []int{maxSlots, 100}[random.IntN(2)]
		expect(t, must(runExact(store, q, message.ListedMotifs, slots, noPause)), bruteForce(records, kind.letters, q), records, q)

		q.Longest = true
		longest := must(runExact(store, q, message.ListedMotifs, slots, noPause))
		if q.Length = longest.Length; q.Length > 0 {
			expect(t, longest, bruteForce(records, kind.letters, q), records, q)
		}
		if q.Length++; bruteForce(records, kind.letters, q).Total > 0 || longest.Length > 0 && longest.Total == 0 {
			t.Fatalf("%q %+v: %d is not the longest", records, q, longest.Length)
		}
	}
}

func TestExactAcrossBlocksAndPastTheList(t *testing.T) {
	long := string((&generator{}).bases(seq.BlockSize + 5_000))
	records := []string{long, reversed(long[40_000:])}
	store, q := storeOf(message.DNA, records...), query{Length: 9, Quorum: 2, BothStrands: true}
	expect(t, inParts(store, q, "", 1), bruteForce(records, "ACGT", q))
	q.Longest = true
	want := message.Motif{Motif: min(records[1], long[40_000:]), Records: 2}
	expect(t, inParts(store, q, "", 1), message.Discovery{Length: len(records[1]), Total: 1, Motifs: []message.Motif{want}})
}

// A Thue-Morse word and its opposite collide under any polynomial hash modulo 2^64.
func TestHashCollisionsGiveNoMotif(t *testing.T) {
	a, b := "A", "C"
	for range 11 {
		a, b = a+b, b+a
	}
	if found := inParts(storeOf(message.DNA, a, b), query{Length: len(a), Quorum: 2}, "", 1); found.Total != 0 {
		t.Errorf("found %d motifs in different records", found.Total)
	}
}
