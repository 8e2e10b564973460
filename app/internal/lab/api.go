package lab

import (
	"encoding/json"
	"fmt"

	"github.com/kmplab/kmplab/kmp/message"
)

// Call is one call of a window.kmplab method.
type Call struct {
	Args []json.RawMessage
	// Files and FileNames stand for the first argument of load.
	Files     any
	FileNames []string
	// Done settles the call's promise, once. The result goes as JSON, or
	// as it is if it is a [Blob].
	Done func(result any, err error)
}

// Blob wraps a result that needs no encoding: a Blob or a JSON reply from the engine.
type Blob struct{ Value any }

// Decode reads the arguments into targets, which keep their values for those
// left out. If one is of the wrong type it rejects the call and returns false.
func (c Call) Decode(targets ...any) bool {
	for i, target := range targets[:min(len(targets), len(c.Args))] {
		if err := message.Decode(c.Args[i], target); err != nil {
			c.Done(nil, err)
			return false
		}
	}
	return true
}

// Expose makes a method of window.kmplab. Views do so when they are made. The
// method should show its view and go the way that the view's controls go.
func (l *Lab) Expose(name string, method func(Call)) { l.methods[name] = method }

// OnCancel adds to what kmplab.cancel stops.
func (l *Lab) OnCancel(cancel func()) { l.cancels = append(l.cancels, cancel) }

// Invoke calls an exposed method.
func (l *Lab) Invoke(name string, call Call) {
	if method := l.methods[name]; method != nil {
		method(call)
	} else {
		call.Done(nil, fmt.Errorf("there is no method called %q", name))
	}
}
