package search

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/kmplab/kmplab/kmp/message"
)

const exportChunk = 1 << 20

// Export streams every hit as "tsv", "bed" or "gff3".
func (x *Index) Export(out io.Writer, format string, pause Pause) error {
	e := exporter{Index: x, lastRecord: -1}
	var writeHit func(message.Hit)
	switch format {
	case "tsv":
		e.row("record", "pattern", "strand", "start", "end", "mismatches", "matched", "name")
		writeHit = e.tsv
	case "bed":
		writeHit = e.bed
	case "gff3":
		e.row("##gff-version 3")
		writeHit = e.gff3
	default:
		return fmt.Errorf("there is no format called %q; use tsv, bed or gff3", format)
	}
	if x.Total() > message.MaxExportHits {
		return fmt.Errorf("there are %s hits, and the limit for an export is %s; narrow the search", message.Number(x.Total()), message.Number(message.MaxExportHits))
	}
	flush := func() error {
		_, err := out.Write(e.chunk)
		e.written, e.chunk = e.written+len(e.chunk), e.chunk[:0]
		return err
	}
	d := x.newDescriber()
	err := x.each(0, x.Total(), pause, func(position int, t *track) error {
		e.number++
		if writeHit(d.describe(position, t)); len(e.chunk) < exportChunk {
			return nil
		}
		// The rows so far foretell the size, so a hopeless export stops at once.
		if size := (e.written + len(e.chunk)) / e.number * x.Total(); size > message.MaxExportBytes {
			return fmt.Errorf("the export would take about %s MB, and the limit is %s MB; narrow the search", message.Number(size/1e6), message.Number(message.MaxExportBytes/1e6))
		}
		return flush()
	})
	if err != nil {
		return err
	}
	return flush()
}

type exporter struct {
	*Index
	chunk           []byte
	written, number int
	lastRecord      int
}

func (e *exporter) row(cells ...string) {
	for _, cell := range cells {
		e.chunk = append(append(e.chunk, cell...), '\t')
	}
	e.chunk[len(e.chunk)-1] = '\n'
}

func (e *exporter) tsv(h message.Hit) {
	cell := message.SpreadsheetCell
	e.row(cell(h.Record), cell(h.Pattern), h.Strand, strconv.Itoa(h.Start), strconv.Itoa(h.End), strconv.Itoa(h.Mismatches), cell(h.Matched), cell(h.Name))
}

func (e *exporter) bed(h message.Hit) {
	record := bedField(h.Record)
	// Readers would take such a line for a comment or a header.
	if record[0] == '#' || record == "track" || record == "browser" {
		record = "'" + record
	}
	e.row(record, strconv.Itoa(h.Start-1), strconv.Itoa(h.End), bedField(cmp.Or(h.Name, h.Pattern)), strconv.Itoa(h.Mismatches), h.Strand)
}

// bedField has no white space, which readers split at, and is at most 255 characters.
func bedField(text string) string {
	if len(text) > 254 {
		letters := []rune(text)
		text = string(letters[:min(len(letters), 254)])
	}
	return message.SpreadsheetCell(strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.IsControl(r) {
			return '_'
		}
		return r
	}, cmp.Or(text, ".")))
}

func (e *exporter) gff3(h message.Hit) {
	record := percentEncode(cmp.Or(h.Record, "."), func(i int, b byte) bool {
		alphanumeric := '0' <= b && b <= '9' || 'a' <= b|0x20 && b|0x20 <= 'z'
		// The last three are allowed, but would start a formula.
		return alphanumeric || strings.IndexByte(".:^*$!_?|", b) >= 0 || i > 0 && strings.IndexByte("@+-", b) >= 0
	})
	// A feature may end past its sequence only if that is declared circular.
	if h.RecordIndex != e.lastRecord && e.wraps(h.RecordIndex) {
		start, end := e.store.Span(h.RecordIndex)
		e.row(record, "kmplab", "region", "1", strconv.Itoa(end-start), ".", ".", ".", "ID="+gffValue(h.Record)+";Is_circular=true")
	}
	e.lastRecord = h.RecordIndex
	e.row(record, "kmplab", "sequence_motif", strconv.Itoa(h.Start), strconv.Itoa(h.End), ".", h.Strand, ".",
		"ID=hit"+strconv.Itoa(e.number)+";Name="+gffValue(cmp.Or(h.Name, h.Pattern))+";pattern="+gffValue(h.Pattern)+
			";mismatches="+strconv.Itoa(h.Mismatches)+";matched="+gffValue(h.Matched))
}

func gffValue(text string) string {
	return percentEncode(text, func(_ int, b byte) bool { return b >= ' ' && b != 0x7f && strings.IndexByte("%;=&,", b) < 0 })
}

func percentEncode(text string, allowed func(i int, b byte) bool) string {
	var encoded []byte
	copied := 0
	for i := range len(text) {
		if !allowed(i, text[i]) {
			encoded, copied = fmt.Appendf(append(encoded, text[copied:i]...), "%%%02X", text[i]), i+1
		}
	}
	if encoded == nil {
		return text
	}
	return string(encoded) + text[copied:]
}
