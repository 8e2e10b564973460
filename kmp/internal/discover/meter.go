package discover

// meter counts steps of work, each a few nanoseconds, and pauses now and then.
// Deep loops test err instead of passing it up.
type meter struct {
	pause Pause
	steps int
	// done is the share of the work that is finished.
	done float64
	err  error

	nextPause int
}

const stepsPerPause = 1 << 18

func (m *meter) spend(steps int) {
	if m.steps += steps; m.steps >= m.nextPause {
		m.rest()
	}
}

func (m *meter) rest() {
	const scale = 1e12 // a run of days still moves it every second
	if m.nextPause = m.steps + stepsPerPause; m.err == nil {
		m.err = m.pause(int(min(m.done, 1)*scale), scale)
	}
}
