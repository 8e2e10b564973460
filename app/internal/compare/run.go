package compare

import (
	"encoding/json"
	"errors"
	"strconv"
	"time"

	"github.com/kmplab/kmplab/app/internal/worker"
	"github.com/kmplab/kmplab/kmp/message"
)

// holdAbove is the longest estimate, in milliseconds, that runs without asking.
const holdAbove = 30_000

// attempt is the last set-up that was put to the engine, and how that went.
type attempt struct {
	// key stands for the set-up and its text. It is empty if that is yet to run.
	key      string
	job      *worker.Job
	started  time.Time
	insisted bool

	message.CompareOutcome
	err error
}

// results are the points of one run so far.
type results struct {
	message.Experiment
	message.ComparePlan
	key string
	// source names the loaded text, and records counts its records.
	source   string
	records  int
	points   []message.ComparePoint
	finished bool
}

// refresh runs the set-up unless that has been done.
func (s *State) refresh() { s.start(false, false) }

// start puts the set-up to the engine. With insist it runs however long it takes.
func (s *State) start(again, insist bool) {
	s.stopTyping()
	setup, problems := s.setup()
	data := s.lab.Data
	encoded, _ := json.Marshal(setup) // it holds only numbers and strings
	key := string(encoded)
	if setup.Loaded {
		key += strconv.Itoa(data.Version)
	}
	if key == s.attempt.key && !again && len(problems) == 0 {
		return
	}
	s.drop()
	if s.results != nil && s.results.Kind != setup.Kind {
		s.results = nil
	}
	if s.attempt.Problems = problems; len(problems) > 0 || setup.Loaded && !data.Ready() {
		return // Show follows a load
	}
	if !insist {
		setup.HoldAbove = holdAbove
	}
	run := &results{Experiment: setup, key: key, source: data.Source.Name, records: data.RecordCount}
	s.attempt = attempt{key: key, started: time.Now(), insisted: insist}
	s.attempt.job = worker.Call(s.lab.Engine, message.Compare, setup, func(outcome message.CompareOutcome, err error) {
		s.finish(run, outcome, err)
	})
	s.attempt.job.OnEvent = func(data []byte) { s.receive(run, data) }
}

func (s *State) receive(run *results, data []byte) {
	var event message.CompareEvent
	if err := json.Unmarshal(data, &event); err != nil {
		s.drop()
		s.attempt.err = err
	} else if event.Plan != nil {
		run.ComparePlan, s.results = *event.Plan, run
	} else {
		run.points = append(run.points, *event.Point)
	}
}

func (s *State) finish(run *results, outcome message.CompareOutcome, err error) {
	a := &s.attempt
	if a.CompareOutcome = outcome; !errors.Is(err, worker.ErrCancelled) {
		a.err = err
	}
	if run.finished = err == nil && outcome.Held == 0 && len(outcome.Problems) == 0; run.finished && s.shown {
		s.lab.Emit(s.Name(), "result", map[string]any{"experiment": run.Kind, "algorithms": run.Algorithms, "points": run.points})
	}
}

// cancel stops the run and keeps its points.
func (s *State) cancel() { s.attempt.job.Cancel() }

// drop stops the run and forgets that it was tried.
func (s *State) drop() {
	s.cancel()
	s.attempt = attempt{}
}

// paced reports whether a run has gone on long enough for [attempt.timeLeft].
func (a *attempt) paced() bool {
	return a.job.Running() && a.job.Progress.Done > 0 && time.Since(a.started) > 3*time.Second
}

// timeLeft goes by the pace so far, in milliseconds.
func (a *attempt) timeLeft() float64 {
	progress := a.job.Progress
	return float64(time.Since(a.started).Milliseconds()) * float64(progress.Total-progress.Done) / float64(progress.Done)
}
