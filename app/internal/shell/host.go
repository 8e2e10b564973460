package shell

import (
	"encoding/json"
	"errors"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// After implements [lab.Host].
func (s *shell) After(delay time.Duration, fn func()) (stop func()) {
	stopped := false
	timer := time.AfterFunc(delay, func() {
		s.do(func() {
			if !stopped {
				fn()
			}
		})
	})
	return func() {
		stopped = true
		timer.Stop()
	}
}

// AfterRender implements [lab.Host].
func (s *shell) AfterRender(fn func()) { s.afterRender = append(s.afterRender, fn) }

// BeforePaint implements [lab.Host].
func (s *shell) BeforePaint(fn func()) {
	var once app.Func
	once = app.FuncOf(func(app.Value, []app.Value) any {
		once.Release()
		fn()
		return nil
	})
	app.Window().Call("requestAnimationFrame", once)
}

// Emit implements [lab.Host].
func (s *shell) Emit(view, event string, detail any) {
	if encoded, err := json.Marshal(detail); err == nil {
		bridge().Call("emit", event, string(encoded), view)
	}
}

// Download implements [lab.Host].
func (s *shell) Download(name, mediaType string, content any) {
	bridge().Call("download", name, mediaType, content)
}

// Copy implements [lab.Host].
func (s *shell) Copy(text string, done func(error)) {
	bridge().Call("copy", text).Then(func(copied app.Value) {
		s.do(func() {
			if copied.Bool() {
				done(nil)
			} else {
				done(errors.New("the browser did not allow copying to the clipboard"))
			}
		})
	})
}

// TextFile implements [lab.Host].
func (s *shell) TextFile(name, text string) any { return bridge().Call("textFile", name, text) }

// Cores implements [lab.Host].
func (s *shell) Cores() int {
	if cores := app.Window().Get("navigator").Get("hardwareConcurrency"); cores.Truthy() {
		return cores.Int()
	}
	return 1
}
