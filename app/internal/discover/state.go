// Package discover is the Discover view.
package discover

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/app/internal/link"
	"github.com/kmplab/kmplab/app/internal/widget"
)

// State is the view's state.
type State struct{ input *lab.Input }

// New makes the view.
func New(l *lab.Lab) *State { return &State{lab.NewInput(l, "lambda")} }

// Name implements [lab.View].
func (*State) Name() string { return "discover" }

// Open implements [lab.View].
func (s *State) Open(r *link.Reader) { s.input.Open(r) }

// Show implements [lab.View].
func (s *State) Show() { s.input.Show() }

// Link implements [lab.View].
func (s *State) Link() link.Params { return s.input.AddTo(link.To(s.Name())) }

// Component implements [lab.View].
func (s *State) Component(frame int) app.UI { return &view{State: s, Frame: frame} }

type view struct {
	app.Compo
	State *State
	Frame int
}

func (v *view) Render() app.UI {
	return app.Div().Class("view").Body(widget.Source(v.State.input), app.P().Text("This view is not built yet."))
}
