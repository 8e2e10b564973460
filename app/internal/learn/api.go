package learn

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/kmp"
)

// result is what kmplab.trace resolves to.
type result struct {
	Table       []int           `json:"table"`
	Matches     []int           `json:"matches"`
	Comparisons kmp.Comparisons `json:"comparisons"`
}

// trace is kmplab.trace. A call that is refused leaves the input as it was.
func (s *State) trace(call lab.Call) {
	var asked struct {
		Algorithm string `json:"algorithm"`
		Text      string `json:"text"`
		Pattern   string `json:"pattern"`
	}
	settle := call.Done
	call.Done = func(result any, err error) {
		s.refusal = err
		settle(result, err)
	}
	switched := s.lab.Showing() != s.Name()
	s.tracing = true
	s.lab.Show(s.Name())
	s.tracing = false
	if !call.Decode(&asked) {
		return
	}
	algorithm := cmp.Or(asked.Algorithm, string(kmp.KMP))
	if err := cmp.Or(checkAlgorithm(algorithm), checkPattern(asked.Pattern), checkText(asked.Text)); err != nil {
		call.Done(nil, err)
		return
	}
	if !switched {
		s.lab.Remember()
	}
	s.edit(func(in *input) {
		in.mode, in.algorithm, in.text, in.pattern = modeSteps, kmp.Algorithm(algorithm), asked.Text, asked.Pattern
	})
	call.Done(s.result, nil)
}

func checkAlgorithm(id string) error {
	if ids := algorithmIDs(); !slices.Contains(ids, id) {
		return fmt.Errorf("there is no algorithm called “%s”; Learn has %s", widget.Abridge([]rune(id)), strings.Join(ids, ", "))
	}
	return nil
}

func (s *State) emitResult() {
	if !s.hasLesson() {
		return
	}
	detail := map[string]any{"mode": s.mode, "steps": s.lesson.Steps, "table": s.result.Table}
	if s.searches() {
		detail["algorithm"], detail["matches"], detail["comparisons"] = s.algorithm, s.result.Matches, s.result.Comparisons
	}
	s.lab.Emit(s.Name(), "result", detail)
}

func (s *State) emitStep() {
	step := s.player.step
	s.lab.Emit(s.Name(), "step", map[string]any{"mode": s.mode, "step": step, "steps": s.lesson.Steps, "sentence": s.lesson.Frame(step).Sentence.Plain()})
}
