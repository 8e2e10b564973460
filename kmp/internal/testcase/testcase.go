// Package testcase gives tests the known answers of cases.json, which come
// from a separate brute-force program, from inspection and from fuzznuc.
package testcase

import (
	_ "embed"
	"encoding/json"
	"testing"

	"github.com/kmplab/kmplab/kmp/message"
)

//go:embed cases.json
var casesJSON []byte

// Cases is the content of cases.json.
type Cases struct {
	Trace []struct {
		Text, Pattern                    string
		Table, Matches                   []int
		KMPPreprocess, KMP, Naive, ZJump int
	}
	Search []struct {
		Name, Input string
		Query       message.Query
		Hits        [][]any // record, strand, start, end, mismatches
	}
	Read []struct {
		Name, Input   string
		Records       [][]any // id, length
		RefusedNaming string
	}
	Ecoli []struct {
		Query message.Query
		Total int
	}
}

// Load parses the cases.
func Load(t testing.TB) Cases {
	t.Helper()
	var cases Cases
	if err := json.Unmarshal(casesJSON, &cases); err != nil {
		t.Fatal(err)
	}
	return cases
}
