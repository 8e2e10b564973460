package search

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/app/internal/labtest"
	"github.com/kmplab/kmplab/app/internal/worker"
)

var errUnsettled = errors.New("the call never settled")

// begin calls a method without waiting, and gives the place of its outcome.
func begin(p *labtest.Page, method, arg string) *error {
	outcome := errUnsettled
	p.Lab.Invoke(method, lab.Call{Args: []json.RawMessage{json.RawMessage(arg)}, Done: func(_ any, err error) { outcome = err }})
	return &outcome
}

func TestSeveralExportsAtOnce(t *testing.T) {
	p, _ := labtest.Open(New, "")
	tsv, bed := begin(p, "export", `"tsv"`), begin(p, "export", `"bed"`)
	if p.Settle(); *tsv != nil || *bed != nil {
		t.Errorf("got %v and %v", *tsv, *bed)
	}
	tsv, bed = begin(p, "export", `"tsv"`), begin(p, "export", `"bed"`)
	if _, _ = p.Call("cancel"); !errors.Is(*tsv, worker.ErrCancelled) || !errors.Is(*bed, worker.ErrCancelled) {
		t.Errorf("cancelling gave %v and %v", *tsv, *bed)
	}
}

func TestASearchIsNotAnsweredFromLaterFiles(t *testing.T) {
	p, _ := labtest.Open(New, "")
	p.Lab.Data.Load(p.Lab.TextSource(">first\nGAATTC"), nil)
	outcome := begin(p, "search", `{"patterns": ["GAATTC"]}`)
	if p.Load(">second\nACGT"); !errors.Is(*outcome, worker.ErrCancelled) {
		t.Errorf("got %v", *outcome)
	}
}

func TestCancelStopsAWaitingSearchWhateverTheLoadDoes(t *testing.T) {
	p, _ := labtest.Open(New, "")
	p.Lab.Data.Load(p.Lab.TextSource(strings.Repeat("ACGT", 9)), nil)
	outcome := begin(p, "search", `{"patterns": ["A"]}`)
	if begin(p, "cancel", "null"); !errors.Is(*outcome, worker.ErrCancelled) {
		t.Errorf("before the engine answers: %v", *outcome)
	}
}
