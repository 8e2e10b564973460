package search

import (
	"github.com/kmplab/kmplab/app/internal/link"
	"github.com/kmplab/kmplab/kmp"
	"github.com/kmplab/kmplab/kmp/message"
)

// samplePatterns are what each sample opens on.
var samplePatterns = map[string]string{"lambda": "GAATTC", "ten": "AAAAAAAAGGGGGGG"}

// longestInLink keeps a huge list of patterns from choking the address bar.
const longestInLink = 100_000

func algorithmIDs() []string {
	ids := []string{message.Auto}
	for _, algorithm := range kmp.Algorithms() {
		ids = append(ids, string(algorithm))
	}
	return ids
}

// Open implements [lab.View].
func (s *State) Open(r *link.Reader) {
	s.input.Open(r)
	s.samplePattern = samplePatterns[s.input.Sample()]
	if len(s.query.List) > longestInLink {
		s.unlinked = s.query.List
	}
	list := s.samplePattern
	if r.Restored && s.unlinked != "" {
		list = s.unlinked
	}
	s.query = message.Query{
		List:          r.Text("pattern", list),
		Algorithm:     r.Choice("algorithm", message.Auto, algorithmIDs()...),
		Strand:        r.Choice("strand", "both", "both", "forward", "reverse"),
		Mismatches:    r.Int("mismatches", 0, 0, message.MaxMismatches),
		CaseSensitive: r.Flag("case"),
		Circular:      circularFrom(r.Choice("circular", "", "0", "1")),
	}
	s.viewer.Complement = r.Flag("complement")
}

// Link implements [lab.View].
func (s *State) Link() link.Params {
	q, p := s.query, s.input.AddTo(link.To(s.Name()))
	if len(q.List) <= longestInLink {
		p = p.With("pattern", q.List)
	}
	return p.WithText("algorithm", q.Algorithm, message.Auto).WithText("strand", q.Strand, "both").
		WithInt("mismatches", q.Mismatches, 0).WithText("circular", circularText(q.Circular), "").
		WithFlag("case", q.CaseSensitive).WithFlag("complement", s.viewer.Complement)
}

func circularFrom(text string) *bool {
	if text == "" {
		return nil
	}
	return new(text == "1")
}

func circularText(circular *bool) string {
	switch {
	case circular == nil:
		return ""
	case *circular:
		return "1"
	}
	return "0"
}
