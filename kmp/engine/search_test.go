package engine_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/kmplab/kmplab/kmp/engine"
	"github.com/kmplab/kmplab/kmp/internal/testcase"
	"github.com/kmplab/kmplab/kmp/message"
)

func ask[P, R any](t *testing.T, e *engine.Engine, method message.Method[P, R], params P, files ...engine.File) (reply R) {
	t.Helper()
	encoded, _ := json.Marshal(params)
	data, err := e.Call(&engine.Request{Method: string(method), Params: encoded, Files: files})
	if err == nil {
		err = json.Unmarshal(data, &reply)
	}
	if err != nil {
		t.Fatalf("%s %s: %v", method, encoded, err)
	}
	return reply
}

func TestSearchCases(t *testing.T) {
	for _, c := range testcase.Load(t).Search {
		e := &engine.Engine{}
		ask(t, e, message.Load, message.LoadOptions{}, engine.File{Name: c.Name, Reader: strings.NewReader(c.Input)})
		total := ask(t, e, message.Search, c.Query).Total
		got := [][]any{}
		for _, h := range ask(t, e, message.Hits, message.Page{Limit: 100}) {
			got = append(got, []any{h.Record, h.Strand, h.Start, h.End, h.Mismatches})
		}
		if total != len(c.Hits) || fmt.Sprint(got) != fmt.Sprint(c.Hits) {
			t.Errorf("%s: %d hits %v, want %v", c.Name, total, got, c.Hits)
		}
	}
}

func TestAnOvertakenSearchLeavesNoResult(t *testing.T) {
	e := &engine.Engine{}
	ask(t, e, message.Load, message.LoadOptions{Sample: "lambda"})
	_, err := e.Call(&engine.Request{
		Method: "search", Params: []byte(`{"patterns": ["AN(0,200)A"]}`),
		Pause: func(message.Progress) error {
			ask(t, e, message.Load, message.LoadOptions{Sample: "ten"})
			return nil
		},
	})
	if _, hitsErr := e.Call(&engine.Request{Method: "hits"}); err == nil || hitsErr == nil {
		t.Errorf("the search gave %v, and hits %v", err, hitsErr)
	}
}
