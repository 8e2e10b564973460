package lesson

import (
	"slices"

	"github.com/kmplab/kmplab/kmp"
	"github.com/kmplab/kmplab/kmp/message"
)

// Lane is one runner's standing in a race.
type Lane struct {
	Title string
	// Work is what it has done so far, in words.
	Work     string
	Finished bool
	// Reads counts how often each text letter has been read.
	Reads []int
}

// Race is the lesson in which two runs each take one step a tick.
func Race(first, second *Run) Lesson {
	l := Lesson{
		Steps:      max(first.trace.Len(), second.trace.Len()),
		Mismatches: merge(first.mismatches, second.mismatches), Matches: merge(first.matches, second.matches),
		Frame: func(tick int) Frame {
			return Frame{Scenes: []Scene{first.lane(tick), second.lane(tick)}, Sentence: commentary(first, second, tick)}
		},
	}
	for _, algorithm := range slices.Compact([]kmp.Algorithm{first.Algorithm, second.Algorithm}) {
		about, _, _ := teaching(algorithm)
		l.About = append(l.About, about)
	}
	return l
}

func merge(a, b []int) []int {
	both := slices.Concat(a, b)
	slices.Sort(both)
	return both
}

func (r *Run) lane(tick int) Scene {
	steps := min(tick, r.trace.Len())
	scene, state := r.Scene(steps), r.trace.State(steps)
	scene.Slide = 0
	if tick > steps {
		scene.Compared, scene.Agreed, scene.Skipped, scene.Hashes = Span{}, Span{}, Span{}, false
	}
	work := message.Count(state.Comparisons, "comparison")
	switch r.Algorithm {
	case kmp.Realtime:
		work = message.Count(state.Comparisons, "look-up")
	case kmp.RabinKarp:
		work += ", " + message.Count(state.HashChecks, "hash check")
	}
	scene.Lane = &Lane{r.Algorithm.Title(), work + ", " + message.Count(state.Matches, "match"), steps == r.trace.Len(), r.reads(steps)}
	return scene
}

func commentary(a, b *Run, tick int) Prose {
	if a.trace.Len() > b.trace.Len() {
		a, b = b, a
	}
	quick, slow, say := a.trace.Len(), b.trace.Len(), LPS.Say
	ticks := func(n int) string { return message.Count(n, "tick") }
	switch {
	case slow == 0:
		return "The pattern is longer than the text, so there is nothing to race over."
	case tick == 0:
		return "Each algorithm makes one comparison a tick, and the strip above its text counts how often it has read each letter."
	case tick == slow && quick == slow:
		return say("A tie: both take %s%s", ticks(slow), preparation(a, b))
	case tick == slow:
		return say("%s wins, in %s against %s%s", name(a.Algorithm), ticks(quick), message.Number(slow), preparation(a, b))
	case tick >= quick:
		return say("%s finished in %s. %s is still going after %s.", name(a.Algorithm), ticks(quick), name(b.Algorithm), message.Number(tick))
	}
	lead := a.trace.State(tick-1).Shift - b.trace.State(tick-1).Shift
	if lead == 0 {
		return say("After %s the two are level: both patterns have slid equally far.", ticks(tick))
	} else if lead < 0 {
		a, lead = b, -lead
	}
	return say("%s leads after %s: its pattern has slid %s further.", name(a.Algorithm), ticks(tick), letters(lead))
}

// preparation ends a result with the work that the race leaves out.
func preparation(a, b *Run) Prose {
	return LPS.Say(". Comparisons spent on tables beforehand: %s for %s, %s for %s.",
		message.Number(a.Result.Comparisons.Preprocess), a.Algorithm.Title(), message.Number(b.Result.Comparisons.Preprocess), b.Algorithm.Title())
}
