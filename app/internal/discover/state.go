// Package discover is the Discover view: it finds the motifs that the loaded
// records share, by the fast method or, step by step, by the classroom one.
package discover

import (
	"time"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/app/internal/link"
)

// The methods, as links name them.
const (
	fastMethod      = "fast"
	classroomMethod = "classroom"
)

const typingDelay = 250 * time.Millisecond

// State is the view's state.
type State struct {
	lab    *lab.Lab
	input  *lab.Input
	method string
	form   form
	// fault is what is wrong with the form, or with the data for it.
	fault      fault
	stopTyping func()

	// run is the latest. results are its own or, until it has some, those before.
	run     *run
	results *results

	chosen    chosen
	export    export
	classroom classroom
	generator generator
}

// New makes the view, and kmplab.discover.
func New(l *lab.Lab) *State {
	s := &State{lab: l, input: lab.NewInput(l, "ten"), stopTyping: func() {}}
	l.Expose("discover", s.serve)
	l.OnCancel(s.cancel)
	return s
}

// Name implements [lab.View].
func (*State) Name() string { return "discover" }

// Open implements [lab.View].
func (s *State) Open(r *link.Reader) {
	s.input.Open(r)
	s.openGenerator(r)
	s.method = r.Choice("method", fastMethod, fastMethod, classroomMethod)
	s.form = readForm(r, s.generator.pending)
	s.chosen.wanted = r.Text("motif", "")
	s.classroom.pause()
	s.classroom.number = r.Int("window", 0, 1, maxWindows)
	if s.results != nil && s.run.phase == finished {
		s.chooseWanted()
	}
}

// Link implements [lab.View].
func (s *State) Link() link.Params {
	p := link.To(s.Name())
	planting := s.planting()
	if planting == nil {
		p = s.input.AddTo(p)
	} else {
		p = addPlanting(p, *planting).WithFlag("exercise", s.generator.hidden)
	}
	p = s.form.addTo(p.WithText("method", s.method, fastMethod), planting)
	if s.method == classroomMethod {
		return p.WithInt("window", s.classroom.number, 0)
	}
	if len(s.chosen.wanted) > maxLinkedMotif || s.exercising() {
		return p
	}
	return p.WithText("motif", s.chosen.wanted, "")
}

// Show implements [lab.View].
func (s *State) Show() {
	if s.generator.pending != nil {
		s.plantPending()
	} else {
		s.input.Show()
		s.refresh()
	}
}

// Leave implements [lab.Leaver]. A run that the user asked for goes on.
func (s *State) Leave() {
	s.stopTyping()
	s.classroom.pause()
	if s.run.busy() && s.run.consent == automatic {
		s.dropRun()
	}
}

// refresh brings the outcome up to date with the form and the data.
func (s *State) refresh() {
	s.stopTyping()
	data := s.lab.Data
	if !data.Ready() || s.generator.pending != nil {
		return
	}
	if s.run != nil && s.run.version != data.Version {
		s.dropRun()
	}
	query, fault := s.form.query(data.RecordCount)
	if s.method == classroomMethod {
		query.Length, fault = s.form.windowLength()
	}
	s.fault = fault
	switch {
	case fault.err != nil || s.exercising():
		s.dropRun()
		s.classroom.drop()
	case s.method == classroomMethod:
		if s.run.busy() && s.run.consent == automatic {
			s.dropRun()
		}
		s.slideWindow(query.Length)
	case s.run == nil || s.run.query != query:
		s.start(query, automatic, nil)
	default:
		s.fault = s.run.fault
	}
}

// typed is the handler of a field. The outcome follows once typing rests.
func (s *State) typed(field *string) func(string) {
	return func(text string) {
		*field = text
		s.stopTyping()
		s.stopTyping = s.lab.After(typingDelay, s.refresh)
	}
}

func (s *State) setMethod(method string) {
	s.classroom.pause()
	s.method = method
	s.refresh()
}

func (s *State) setLongest(longest bool) {
	if s.form.longest = longest; longest {
		s.form.mismatches = "0"
	}
	s.refresh()
}

// cancel stops all that is under way.
func (s *State) cancel() {
	s.run.cancel()
	s.export.job.Cancel()
	s.classroom.job.Cancel()
	if s.results != nil {
		s.results.longestJob.Cancel()
	}
}
