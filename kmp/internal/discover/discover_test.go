package discover

import (
	"errors"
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
		found := must(Run(store, task, noPause, func([]message.Motif) {}))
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
		run := runExact[byte]
		if kind.alphabet == message.Text {
			run = runExact[rune]
		}
		slots := []int{maxSlots, 100}[random.IntN(2)]
		expect(t, must(run(store, q, message.ListedMotifs, slots, noPause)), bruteForce(records, kind.letters, q), records, q)

		q.Longest = true
		longest := must(run(store, q, message.ListedMotifs, slots, noPause))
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

func TestMismatchesAgreeWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for round := range 160 {
		q := query{Length: 2 + random.IntN(9), BothStrands: round%3 == 0}
		q.Mismatches = 1 + random.IntN(min(q.Length-1, 22/q.Length))
		if round%8 == 0 {
			q.Length, q.Mismatches = 32-round/8, 1+round/8%2
		}
		records := related(random, "ACGT", 'N', q.Length, 6)
		q.Quorum = 1 + random.IntN(len(records))
		store, want := storeOf(message.DNA, records...), bruteForce(records, "ACGT", q)
		expect(t, inParts(store, q, byAnchors, 1+round%4), want, byAnchors, records, q)
		if q.Length <= 13 {
			expect(t, inParts(store, q, bySweep, 1+round%4), want, bySweep, records, q)
		}
	}
}

// Brute force is too slow for many mismatches, so there the two strategies check each other.
func TestStrategiesAgree(t *testing.T) {
	for seed, p := range []message.Planting{{Sequences: 12, Bases: 30, L: 10, D: 4}, {Sequences: 9, Bases: 12, L: 8, D: 5}, {Sequences: 14, Bases: 60, L: 12, D: 3}} {
		p.Seed = seed
		records := recordsOf(must(Plant(p)).FASTA)
		records[1] = "NN" + records[1][2:7] + "N-" + records[1][9:]
		store, q := storeOf(message.DNA, records...), query{Length: p.L, Mismatches: p.D, Quorum: p.Sequences - 1 - seed}
		swept := inParts(store, q, bySweep, 3)
		if expect(t, inParts(store, q, byAnchors, 2), swept, p); swept.Total == 0 {
			t.Errorf("%+v: no motif", p)
		}
	}
}

func planAndRun(t *testing.T, records []string, l, d int) (motifs []string) {
	t.Helper()
	store, q := storeOf(message.DNA, records...), query{Length: l, Mismatches: d, Quorum: len(records)}
	plan := must(Plan(store, q, noPause))
	if plan.Seconds > 30 || plan.Motifs > 1e6 {
		t.Fatalf("(%d,%d) is thought to be hard: %+v", l, d, plan)
	}
	for _, motif := range inParts(store, q, plan.Strategy, 2).Motifs {
		motifs = append(motifs, motif.Motif)
	}
	return motifs
}

// The two hardest instances are in the benchmarks.
func TestPlantedInstances(t *testing.T) {
	for _, size := range [][2]int{{9, 2}, {11, 3}, {13, 4}, {15, 4}} {
		name := fmt.Sprintf("testdata/l%d-d%d", size[0], size[1])
		want := strings.Fields(string(must(os.ReadFile(name + ".motifs"))))
		if got := planAndRun(t, readRecords(name+".fasta"), size[0], size[1]); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
}

func TestLongPlantedMotifsAreFound(t *testing.T) {
	for _, size := range [][2]int{{20, 5}, {32, 9}} {
		planted := must(Plant(message.Planting{Sequences: 20, Bases: 600, L: size[0], D: size[1], Seed: 1}))
		if got := planAndRun(t, recordsOf(planted.FASTA), size[0], size[1]); !slices.Contains(got, planted.Motif) {
			t.Errorf("%v: got %v, want %s", size, got, planted.Motif)
		}
	}
}

func TestPlanSeesHardRuns(t *testing.T) {
	store := storeOf(message.DNA, readRecords("testdata/l9-d2.fasta")...)
	if plan := must(Plan(store, query{Length: 30, Mismatches: 13, Quorum: 20}, noPause)); plan.Seconds < 3600 {
		t.Errorf("(30,13): %+v", plan)
	}
	if plan := must(Plan(store, query{Length: 14, Mismatches: 6, Quorum: 20}, noPause)); plan.Motifs < 1e7 {
		t.Errorf("(14,6): %+v", plan)
	}
	same := string((&generator{}).bases(100))
	if plan := must(Plan(storeOf(message.DNA, same, same, same), query{Length: 32, Mismatches: 8, Quorum: 3}, noPause)); plan.Motifs < 1e7 {
		t.Errorf("(32,8) in equal records: %+v", plan)
	}
}

func TestRunsStop(t *testing.T) {
	store, stop := storeOf(message.DNA, readRecords("testdata/l9-d2.fasta")...), errors.New("stop")
	for _, strategy := range []string{bySweep, byAnchors} {
		task := message.DiscoverTask{DiscoverQuery: query{Length: 20, Mismatches: 12, Quorum: 20}, Strategy: strategy}
		previewed := 0
		_, err := Run(store, task, func(int, int) error {
			if previewed > 0 {
				return stop
			}
			return nil
		}, func(motifs []message.Motif) { previewed += len(motifs) })
		if !errors.Is(err, stop) {
			t.Errorf("%s: cancelling gave %v", strategy, err)
		}
		task.StopAfter = 1000
		if found := must(Run(store, task, noPause, func([]message.Motif) {})); found.Total <= 1000 || found.Total > 1100 {
			t.Errorf("%s: stopped after %d motifs", strategy, found.Total)
		}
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
