package discover

import (
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

type query = message.DiscoverQuery

func noPause(int, int) error { return nil }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func storeOf(alphabet message.Alphabet, records ...string) *seq.Store {
	b := seq.NewBuilder()
	for i, record := range records {
		b.Begin(fmt.Append(nil, "r", i+1), nil)
		for _, letter := range record {
			b.AppendRune(letter)
		}
	}
	store := must(b.Finish(func() error { return nil }))
	store.Alphabet = alphabet
	return store
}

func recordsOf(fasta string) (records []string) {
	for _, entry := range strings.Split(fasta, ">")[1:] {
		records = append(records, strings.Join(strings.Fields(entry)[1:], ""))
	}
	return records
}

func readRecords(path string) []string { return recordsOf(string(must(os.ReadFile(path)))) }

// inParts runs a query in several parts, and joins them as the page does.
func inParts(store *seq.Store, q query, strategy string, parts int) message.Discovery {
	whole := message.Discovery{Length: q.Length, Motifs: []message.Motif{}}
	for part := range parts {
		task := message.DiscoverTask{DiscoverQuery: q, Strategy: strategy, Part: part, Parts: parts}
		if len(whole.Motifs) == message.ListedMotifs(q.Length) {
			task.Floor = &whole.Motifs[len(whole.Motifs)-1]
		}
		found := must(Run(store, task, noPause, func(message.Discovery) {}))
		whole.Length, whole.Total = found.Length, whole.Total+found.Total
		whole.Motifs = listed(q.Length, append(whole.Motifs, found.Motifs...))
	}
	return whole
}

func listed(length int, motifs []message.Motif) []message.Motif {
	slices.SortFunc(motifs, message.Motif.Compare)
	return motifs[:min(len(motifs), message.ListedMotifs(length))]
}

func reversed(motif string) string {
	letters := []byte(strings.NewReplacer("A", "T", "C", "G", "G", "C", "T", "A").Replace(motif))
	slices.Reverse(letters)
	return string(letters)
}

// bruteForce is the definition: it lists all that is within d changes of each
// window, for records that are folded already.
func bruteForce(records []string, letters string, q query) message.Discovery {
	counts := map[string]int{}
	for _, record := range records {
		occurs := map[string]bool{}
		var vary func(window []rune, from, left int)
		vary = func(window []rune, from, left int) {
			if motif := string(window); strings.Trim(motif, letters) == "" {
				if q.BothStrands {
					motif = min(motif, reversed(motif))
				}
				occurs[motif] = true
			}
			for i := from; i < len(window) && left > 0; i++ {
				original := window[i]
				for _, window[i] = range letters {
					if window[i] != original {
						vary(window, i+1, left-1)
					}
				}
				window[i] = original
			}
		}
		for rest := []rune(record); len(rest) >= q.Length; rest = rest[1:] {
			vary(rest[:q.Length], 0, q.Mismatches)
		}
		for motif := range occurs {
			counts[motif]++
		}
	}
	motifs := []message.Motif{}
	for motif, count := range counts {
		if count >= q.Quorum {
			motifs = append(motifs, message.Motif{Motif: motif, Records: count})
		}
	}
	return message.Discovery{Length: q.Length, Total: len(motifs), Motifs: listed(q.Length, motifs)}
}

// related makes records that share damaged copies of one stretch, with a rare odd letter.
func related(random *rand.Rand, letters string, odd rune, stretch, flank int) []string {
	alphabet := []rune(letters)[:2+random.IntN(len([]rune(letters))-1)]
	draw := func(n int) (drawn []rune) {
		for range n {
			drawn = append(drawn, alphabet[random.IntN(len(alphabet))])
		}
		return drawn
	}
	shared, records := draw(stretch), make([]string, 2+random.IntN(6))
	for i := range records {
		record := slices.Concat(draw(random.IntN(flank)), shared, draw(random.IntN(flank)))
		for range random.IntN(3) {
			record[random.IntN(len(record))] = append(draw(2), odd)[random.IntN(3)]
		}
		if records[i] = string(record); letters == "ACGT" && random.IntN(4) == 0 {
			records[i] = reversed(records[i])
		}
	}
	return records
}

func expect(t *testing.T, got, want message.Discovery, context ...any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("%+v\ngot  %.400s\nwant %.400s", context, fmt.Sprint(got), fmt.Sprint(want))
	}
}

func TestProblems(t *testing.T) {
	two, gappy := []string{"ACGTACGT", "ACGTA"}, []string{"ACGT", "", "ACGT"}
	for _, c := range []struct {
		records     []string
		q           query
		field, want string
	}{
		{two[:1], query{Length: 3, Quorum: 1}, "records", "only one record"},
		{gappy, query{Length: 3, Quorum: 3}, "records", "record 2 (“r2”) is empty; remove it, or lower the quorum to 2"},
		{gappy, query{Longest: true, Quorum: 3}, "records", "is empty"},
		{two, query{Length: 6, Quorum: 2}, "length", "the length 6 is longer than record 2 (“r2”), which has 5 letters"},
		{two, query{Quorum: 2}, "length", "at least 1"},
		{two, query{Length: 33, Mismatches: 1, Quorum: 2}, "length", "at most 32"},
		{two, query{Length: 3, Mismatches: 3, Quorum: 2}, "mismatches", "fewer than the length (3)"},
		{two, query{Longest: true, Mismatches: 1, Quorum: 2}, "mismatches", "without mismatches"},
		{two, query{Length: 3, Quorum: 3}, "quorum", "the quorum is 3, but there are only 2 records"},
	} {
		if plan := must(Plan(storeOf(message.DNA, c.records...), c.q, noPause)); plan.Field != c.field || !strings.Contains(plan.Problem, c.want) {
			t.Errorf("%+v: got %+v, want %q", c.q, plan, c.want)
		}
	}
	for mismatches := range 2 {
		store, q := storeOf(message.DNA, gappy...), query{Length: 4, Mismatches: mismatches, Quorum: 2}
		plan := must(Plan(store, q, noPause))
		if plan.Problem != "" || len(plan.Notes) != 1 {
			t.Fatalf("an empty record that the quorum can spare: %+v", plan)
		}
		expect(t, inParts(store, q, plan.Strategy, 1), bruteForce(gappy, "ACGT", q))
	}
}
