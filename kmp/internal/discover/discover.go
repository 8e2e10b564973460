// Package discover finds the motifs that records share.
//
// # Contract
//
// A motif of length l occurs in a record if some window of it is within d
// mismatches. [Run] counts every motif that occurs in at least a quorum of the
// records, and lists the first by rank: most records, then alphabetical. With
// both strands, a motif and its reverse complement are one, under the first.
//
// # Methods
//
// Without mismatches, windows are counted in a hash table (exact.go). With
// them, the problem is NP-hard, and [Plan] samples two exact methods to pick
// the cheaper: a sweep over all 4^l motifs, good when l is small (sweep.go),
// and a search from windows that are close, good when d is small (anchors.go).
package discover

import (
	"errors"
	"fmt"
	"math"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// Pause is called often during long work, which stops on its error.
type Pause func(done, total int) error

// Plan checks a query and estimates its cost.
func Plan(store *seq.Store, query message.DiscoverQuery, pause Pause) (message.DiscoverPlan, error) {
	plan := check(store, query)
	switch {
	case plan.Problem != "":
		return plan, nil
	case query.Mismatches > 0:
		return plan, planMismatches(&plan, store, query, pause)
	}
	// Measured in WebAssembly. The search for the longest takes several passes.
	const secondsPerLetter, passesForLongest = 100e-9, 4
	plan.MaxParts, plan.Seconds = 1, secondsPerLetter*float64(store.Len()*strands(query.BothStrands))
	if query.Longest {
		plan.Seconds *= passesForLongest
		return plan, nil
	}
	seeds := 0
	for _, record := range shortestFirst(store)[:store.RecordCount()-query.Quorum+1] {
		seeds += max(0, lengthOf(store, record)-query.Length+1)
	}
	possible := math.Exp(logPower(float64(len(background(store))), query.Length))
	plan.Motifs = min(float64(seeds), float64(store.Len()/query.Quorum), possible)
	return plan, nil
}

// Run carries out a task. With mismatches, it tells found now and then of the
// total so far and, up to a few, of the motifs that are new.
func Run(store *seq.Store, task message.DiscoverTask, pause Pause, found func(message.Discovery)) (message.Discovery, error) {
	return run(store, task, message.ListedMotifs, pause, found)
}

// listLimit is how many motifs of a length to list.
type listLimit func(length int) int

func run(store *seq.Store, task message.DiscoverTask, limit listLimit, pause Pause, found func(message.Discovery)) (message.Discovery, error) {
	if plan := check(store, task.DiscoverQuery); plan.Problem != "" {
		return message.Discovery{}, errors.New(plan.Problem)
	}
	task.Parts = max(1, task.Parts)
	switch {
	case task.Part < 0 || task.Part >= task.Parts || task.Parts > 1 && task.Mismatches == 0:
		return message.Discovery{}, fmt.Errorf("this run has no part %d of %d", task.Part+1, task.Parts)
	case task.Mismatches > 0:
		return runMismatches(store, task, limit, pause, found)
	}
	return runExact(store, task.DiscoverQuery, limit, maxSlots, pause)
}

func strands(both bool) int {
	if both {
		return 2
	}
	return 1
}
