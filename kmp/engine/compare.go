package engine

import (
	"github.com/kmplab/kmplab/kmp/internal/experiment"
	"github.com/kmplab/kmplab/kmp/message"
)

func init() { handle(message.Compare, (*Engine).compare) }

func (e *Engine) compare(r *Request, setup message.Experiment) (message.CompareOutcome, error) {
	store, err := e.loaded()
	if err != nil && setup.Loaded {
		return message.CompareOutcome{}, err
	}
	return experiment.Run(setup, store, r.pause, func(event message.CompareEvent) error { return r.emit(event) })
}
