package experiment

import (
	"math"
	"time"
)

// stepsPerPause is about 10 ms of work.
const stepsPerPause = 1 << 20

var started = time.Now()

func systemClock() float64 { return float64(time.Since(started)) / float64(time.Millisecond) }

// stopwatch times work in milliseconds, gives way to other requests now and
// then, and leaves those pauses out of what it measures.
type stopwatch struct {
	now    func() float64
	report func(done, total int) error

	excluded float64
	unpaused int // steps since the last pause

	// Progress is in estimated milliseconds: before the trial in hand, of
	// that trial, done of that trial, and of all trials.
	before, trial, done, total float64
}

// tick is the clock's resolution. Browsers coarsen it on purpose.
func (w *stopwatch) tick() float64 {
	least := math.Inf(1)
	for range 4 {
		start := w.now()
		next := start
		for next == start {
			next = w.now()
		}
		least = min(least, next-start)
	}
	return least
}

// time is how long it takes to do some work several times over.
func (w *stopwatch) time(times int, work func() error) (float64, error) {
	w.excluded = 0
	start := w.now()
	for range times {
		if err := work(); err != nil {
			return 0, err
		}
	}
	return w.now() - start - w.excluded, nil
}

// aside does something off the clock.
func (w *stopwatch) aside(do func()) {
	start := w.now()
	do()
	w.excluded += w.now() - start
}

// spend notes work done, in steps of a textbook algorithm, and pauses if it is time.
func (w *stopwatch) spend(steps int) error {
	w.done += float64(steps) * stepTime
	if w.unpaused += steps; w.unpaused < stepsPerPause {
		return nil
	}
	return w.pause()
}

func (w *stopwatch) pause() (err error) {
	const microseconds = 1000
	w.unpaused = 0
	w.aside(func() { err = w.report(int((w.before+min(w.done, w.trial))*microseconds), int(w.total*microseconds)) })
	return err
}

func (w *stopwatch) startTrial(estimate float64) {
	w.before, w.trial, w.done = w.before+w.trial, estimate, 0
}
