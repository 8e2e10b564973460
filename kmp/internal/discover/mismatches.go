package discover

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// The strategies for motifs with mismatches.
const (
	bySweep   = "sweep"
	byAnchors = "anchors"
)

var errEnough = errors.New("enough was found")

// instance is a planted (l,d) problem, and where its motifs go.
type instance struct {
	*meter
	// rows has each record's distinct windows.
	rows   [][]window
	l, d   int
	quorum int
	report func(find)
}

// solver is an exact method whose work is cut into units that share no motif.
type solver interface {
	units() int
	// solve reports a unit's motifs, and adds share to the work done.
	solve(unit int, share float64)
	// sample does a little of the work, and scales it up to the whole.
	sample() (seconds, motifs float64)
}

func newInstance(store *seq.Store, q message.DiscoverQuery, pause Pause, report func(find)) instance {
	m := &meter{pause: pause}
	return instance{m, distinctWindows(store, q, m), q.Length, q.Mismatches, q.Quorum, func(f find) {
		if !q.BothStrands || f.key <= otherStrand(f.key, q.Length) {
			report(f)
		}
	}}
}

// solver is nil for a strategy that cannot take the instance.
func (in instance) solver(strategy string) solver {
	switch {
	case strategy == byAnchors:
		return newAnchorSearch(in)
	case strategy == bySweep && canSweep(in):
		return newSweep(in)
	}
	return nil
}

func planMismatches(plan *message.DiscoverPlan, store *seq.Store, q message.DiscoverQuery, pause Pause) error {
	const quickEnough = 0.02 // seconds; sampling another strategy would take longer
	in := newInstance(store, q, pause, func(find) {})
	for _, strategy := range []string{bySweep, byAnchors} {
		if in.err != nil || plan.Strategy != "" && plan.Seconds < quickEnough {
			break
		}
		s := in.solver(strategy)
		if s == nil {
			continue
		}
		if seconds, motifs := s.sample(); plan.Strategy == "" || seconds < plan.Seconds {
			plan.Strategy, plan.Seconds, plan.MaxParts = strategy, seconds, max(1, s.units())
			plan.Motifs = motifs / float64(strands(q.BothStrands))
		}
	}
	plan.Motifs = max(plan.Motifs, newChance(store, q).motifs(q.Quorum))
	return in.err
}

func runMismatches(store *seq.Store, task message.DiscoverTask, limit listLimit, pause Pause, found func(message.Discovery)) (message.Discovery, error) {
	const previewed, stepsPerPreview = 100, 50_000_000
	spell := func(key uint64) string { return unpack(key, task.Length) }
	var in instance
	ranks := ranking{keep: limit(task.Length), compareKeys: func(a, b uint64) int {
		in.spend(4)
		return cmp.Compare(a, b)
	}}
	if task.Floor != nil {
		ranks.floor = find{pack(task.Floor.Motif), task.Floor.Records}
	}
	var fresh []find
	told, nextPreview := 0, 0
	in = newInstance(store, task.DiscoverQuery, func(done, total int) error {
		if ranks.total > told && in.steps >= nextPreview {
			found(message.Discovery{Length: task.Length, Total: ranks.total, Motifs: spellAll(fresh, spell)})
			fresh, told, nextPreview = nil, ranks.total, in.steps+stepsPerPreview
		}
		return pause(done, total)
	}, func(f find) {
		if ranks.add(f); ranks.total <= previewed {
			fresh = append(fresh, f)
		}
		if task.StopAfter > 0 && ranks.total > task.StopAfter && in.err == nil {
			in.err = errEnough
		}
	})
	if in.err != nil {
		return message.Discovery{}, in.err
	}
	s := in.solver(task.Strategy)
	if s == nil {
		return message.Discovery{}, fmt.Errorf("the strategy %q is not the plan's", task.Strategy)
	}
	mine := (s.units() - task.Part + task.Parts - 1) / task.Parts
	for unit := task.Part; unit < s.units() && in.err == nil; unit += task.Parts {
		s.solve(unit, 1/float64(mine))
	}
	result := ranks.result(task.Length, spell)
	if errors.Is(in.err, errEnough) {
		return result, nil
	}
	return result, in.err
}
