package discover

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/kmplab/kmplab/kmp/message"
)

func TestMismatchesAgreeWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for round := range 120 {
		q := query{Length: 2 + random.IntN(9), BothStrands: round%3 == 0}
		q.Mismatches = 1 + random.IntN(min(q.Length-1, 22/q.Length))
		if round%8 == 0 {
			q.Length, q.Mismatches = 32-round/8*4/3, 1+round/8%7/6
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
		}, func(found message.Discovery) { previewed += len(found.Motifs) })
		if !errors.Is(err, stop) {
			t.Errorf("%s: cancelling gave %v", strategy, err)
		}
		task.StopAfter = 1000
		if found := must(Run(store, task, noPause, func(message.Discovery) {})); found.Total <= 1000 || found.Total > 1100 {
			t.Errorf("%s: stopped after %d motifs", strategy, found.Total)
		}
	}
}
