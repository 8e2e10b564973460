// Package search is the Search view: patterns in, every hit out.
package search

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/app/internal/search/scroll"
	"github.com/kmplab/kmplab/app/internal/search/viewer"
	"github.com/kmplab/kmplab/app/internal/worker"
	"github.com/kmplab/kmplab/kmp/message"
)

// typingDelay lets a burst of keys, or a script's next call, come first.
const typingDelay = 60 * time.Millisecond

const tableRowHeight = 28

// State is the view's state.
type State struct {
	lab   *lab.Lab
	input *lab.Input
	// query is what the controls say. Its Patterns are set by the API only.
	query message.Query
	// samplePattern is the pattern that the current sample opens on.
	samplePattern string
	// unlinked is the last list that was too long for a link, kept for Back.
	unlinked string

	// asked is the query that was last started, on data of dataVersion.
	asked       *message.Query
	dataVersion int
	job         *worker.Job
	stopTimer   func()
	waiting     []func(message.Summary, error)

	// summary is nil without a result. results differs with every outcome.
	summary *message.Summary
	err     error
	results int

	chosen chosenHit
	// exporting is the latest of exports; a script may ask for several at once.
	exporting *worker.Job
	exports   []*worker.Job
	exportErr error

	viewer                           *viewer.Viewer
	hitList, recordList, patternList scroll.List
	hits                             scroll.Cache[[]message.Hit]
	records                          scroll.Cache[[]message.RecordCount]
}

// New makes the view.
func New(l *lab.Lab) *State {
	list := scroll.List{RowHeight: tableRowHeight, Height: 8 * tableRowHeight}
	s := &State{
		lab: l, input: lab.NewInput(l, "lambda"), viewer: viewer.New(l), stopTimer: func() {},
		hitList: list, recordList: list, patternList: list,
	}
	s.viewer.OnPick = s.chooseArrow
	s.exposeAPI()
	return s
}

// Name implements [lab.View].
func (*State) Name() string { return "search" }

// Show implements [lab.View].
func (s *State) Show() {
	s.input.Show()
	s.followData()
	if s.isStale() {
		// A sample is searched at once. After their own data, scripts send a query of their own.
		if data := s.lab.Data; data.Ready() && data.Source.Sample != "" {
			s.start()
		} else {
			s.schedule()
		}
	}
}

// isStale reports whether the query on the page has yet to be started.
func (s *State) isStale() bool { return s.asked == nil || !reflect.DeepEqual(*s.asked, s.query) }

// followData forgets all that belonged to data which has since been replaced.
func (s *State) followData() {
	data := s.lab.Data
	if s.dataVersion == data.Version {
		return
	}
	// One sample's untouched pattern would find nothing in the other.
	if own, isSample := samplePatterns[data.Source.Sample]; isSample && s.query.Patterns == nil && s.query.List == s.samplePattern {
		s.query.List, s.samplePattern = own, own
	}
	s.dataVersion, s.asked = data.Version, nil
	s.job.Cancel()
	s.setOutcome(nil, nil)
	s.records.Clear()
	s.recordList.ScrollTo(0)
	s.viewer.Reset()
}

// edit applies a change made with the controls.
func (s *State) edit(change func(q *message.Query)) {
	change(&s.query)
	s.schedule()
}

func (s *State) setPatterns(list string) {
	s.edit(func(q *message.Query) { q.List, q.Patterns = list, nil })
}

func (s *State) schedule() {
	s.stopTimer()
	s.stopTimer = s.lab.After(typingDelay, func() {
		// Otherwise Show is called again when the data is there.
		if s.lab.Data.Ready() {
			s.start()
		}
	})
}

func (s *State) isBlank() bool {
	list := s.query.List
	if s.lab.Data.Alphabet != message.Text {
		list = strings.TrimSpace(list)
	}
	return s.query.Patterns == nil && strings.Trim(list, "\r\n") == ""
}

// start searches now, in place of any search under way.
func (s *State) start() {
	s.stopTimer()
	s.followData()
	s.job.Cancel()
	query := s.query
	if s.asked = new(query); query.Patterns != nil {
		query.List = ""
	}
	blank := s.isBlank()
	// A blank query goes too: its refusal clears the engine's last result.
	s.job = worker.Call(s.lab.Engine, message.Search, query, func(summary message.Summary, err error) {
		waiting := s.waiting
		s.waiting = nil
		for _, done := range waiting {
			done(summary, err)
		}
		switch {
		case errors.Is(err, worker.ErrCancelled):
		case err == nil:
			s.setOutcome(&summary, nil)
			s.lab.Emit(s.Name(), "result", summary)
			s.chooseNearest()
		case blank:
			s.setOutcome(nil, nil)
		default:
			s.setOutcome(nil, err)
		}
	})
}

func (s *State) setOutcome(summary *message.Summary, err error) {
	s.summary, s.err, s.exportErr = summary, err, nil
	s.results++
	s.chosen.job.Cancel()
	s.chosen, s.viewer.Hit = chosenHit{}, viewer.Span{}
	if s.hitList.ScrollTo(0); summary == nil {
		s.hits.Clear()
	}
}

func (s *State) cancel() {
	for _, job := range s.exports {
		job.Cancel()
	}
	if s.job.Running() {
		s.job.Cancel()
		s.setOutcome(nil, worker.ErrCancelled)
	}
}

func (s *State) export(format string, done func(blob any, err error)) {
	var job *worker.Job
	job = worker.Call(s.lab.Engine, message.Export, format, func(_ message.None, err error) {
		if !errors.Is(err, worker.ErrCancelled) {
			s.exportErr = err
		}
		done(job.Blob, err)
	})
	s.exports = append(slices.DeleteFunc(s.exports, func(old *worker.Job) bool { return !old.Running() }), job)
	s.exporting, s.exportErr = job, nil
}

func (s *State) download(format string) {
	s.exporting.Cancel()
	s.export(format, func(blob any, err error) {
		if err == nil {
			s.lab.Download("hits."+format, "application/octet-stream", blob)
		}
	})
}

// fetchVisible asks the engine for whatever is in view and not yet held.
func (s *State) fetchVisible() {
	if s.followData(); s.dataVersion == 0 || s.lab.Engine.Failure != nil {
		return
	}
	s.viewer.Update(s.results)
	s.recordList.SetRows(s.lab.Data.RecordCount)
	fetchPage(s, &s.records, &s.recordList, message.RecordHits)
	if s.summary != nil && !s.job.Running() {
		s.hitList.SetRows(s.summary.Total)
		fetchPage(s, &s.hits, &s.hitList, message.Hits)
	}
}

func fetchPage[T any](s *State, cache *scroll.Cache[[]T], list *scroll.List, method message.Method[message.Page, []T]) {
	first, end := list.Drawn()
	cache.Want(s.results, first, end, 10, func(from, to int, done func([]T, error)) *worker.Job {
		return worker.Call(s.lab.Engine, method, message.Page{Offset: from, Limit: to - from}, done)
	})
}
