package discover

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/kmp/message"
)

// serve is kmplab.discover. It fills in the form, and runs it as the controls do.
func (s *State) serve(call lab.Call) {
	var options apiOptions
	if !call.Decode(&options) {
		return
	}
	asked, err := options.form()
	if err != nil {
		call.Done(nil, err)
		return
	}
	s.lab.Show(s.Name())
	s.lab.Data.WhenReady(func(err error) {
		if err != nil {
			call.Done(nil, err)
			return
		}
		s.stopTyping()
		s.classroom.pause()
		s.form, s.method, s.generator.hidden = asked, fastMethod, false
		query, fault := asked.query(s.lab.Data.RecordCount)
		if s.fault = fault; fault.err != nil {
			s.dropRun()
			call.Done(nil, fault.err)
			return
		}
		s.start(query, scripted, func(found message.Discovery, err error) { call.Done(found, err) })
	})
}

type apiOptions struct {
	Length     json.RawMessage `json:"length"`
	Mismatches int             `json:"mismatches"`
	Quorum     *int            `json:"quorum"`
	Strand     string          `json:"strand"`
}

func (o apiOptions) form() (form, error) {
	f := form{mismatches: strconv.Itoa(o.Mismatches), longest: string(o.Length) == strconv.Quote(longest), both: o.Strand == "both"}
	length := defaultLength
	if !f.longest && message.Decode(o.Length, &length) != nil {
		return f, errors.New(`"length" must be a whole number or "longest"`)
	}
	if o.Strand != "" && o.Strand != strandName(f.both) {
		return f, fmt.Errorf("discovery has no strand called %q; use forward or both", o.Strand)
	}
	if f.length = strconv.Itoa(length); o.Quorum != nil {
		f.quorum = strconv.Itoa(*o.Quorum)
	}
	return f, nil
}
