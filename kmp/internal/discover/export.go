package discover

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// Export writes motifs as "tsv" or "meme".
func Export(output io.Writer, store *seq.Store, q message.MotifExport, pause Pause) error {
	w, m := bufio.NewWriterSize(output, 1<<18), &meter{pause: pause}
	write := writeMEME
	switch {
	case q.Format == "tsv":
		write = writeTSV
	case q.Format != "meme":
		return fmt.Errorf("there is no format called %q; use tsv or meme", q.Format)
	case store.Alphabet == message.Text:
		return errors.New("the MEME format is for DNA and protein only")
	}
	plan, err := Plan(store, q.DiscoverQuery, pause)
	if err != nil {
		return err
	}
	if len(q.Motifs) == 0 || plan.Problem != "" {
		task := message.DiscoverTask{DiscoverQuery: q.DiscoverQuery, Strategy: plan.Strategy}
		found, err := run(store, task, message.ExportedMotifs, pause, func(message.Discovery) {})
		if err != nil {
			return err
		}
		q.Motifs, q.Length = found.Motifs, found.Length
	}
	if write(w, store, q, m); m.err != nil {
		return m.err
	}
	return w.Flush() // it reports the first failed write, too
}

func writeTSV(w *bufio.Writer, store *seq.Store, q message.MotifExport, m *meter) {
	_, _ = w.WriteString("rank\tmotif\tlength\tmismatches\trecords\texpected_by_chance\n")
	model, records, lineEnd := newChance(store, q.DiscoverQuery), -1, ""
	for i := 0; i < len(q.Motifs) && m.err == nil; i++ {
		motif := q.Motifs[i]
		if motif.Records != records {
			records = motif.Records
			lineEnd = fmt.Sprintf("\t%d\t%d\t%d\t%.3g\n", q.Length, q.Mismatches, records, model.motifs(records))
			m.spend(stepsPerPause)
		}
		_, _ = w.WriteString(strconv.Itoa(i+1) + "\t" + message.SpreadsheetCell(motif.Motif) + lineEnd)
		m.done = float64(i) / float64(len(q.Motifs))
		m.spend(200 + q.Length)
	}
}

// writeMEME writes the minimal motif format. A matrix comes from each record's
// closest occurrence, and E is the number of motifs expected by chance.
func writeMEME(w *bufio.Writer, store *seq.Store, q message.MotifExport, m *meter) {
	alphabet, strandLine := "ACDEFGHIKLMNPQRSTVWY", ""
	if store.Alphabet == message.DNA {
		alphabet, strandLine = packedBases, "strands: "+"+ -"[:2*strands(q.BothStrands)-1]+"\n\n"
	}
	_, _ = fmt.Fprintf(w, "MEME version 4\n\nALPHABET= %s\n\n%sBackground letter frequencies\n", alphabet, strandLine)
	// Readers take logarithms of these, so none may be zero.
	const least = 1e-4
	var pairs []string
	for i, share := range normalised(background(store), alphabet, least) {
		pairs = append(pairs, fmt.Sprintf("%c %.6f", alphabet[i], share))
	}
	_, _ = w.WriteString(strings.Join(pairs, " ") + "\n")
	model, records, expected := newChance(store, q.DiscoverQuery), -1, 0.0
	for i := 0; i < len(q.Motifs) && m.err == nil; i++ {
		motif := q.Motifs[i]
		l, err := newLocator(store, message.MotifQuery{Motif: motif.Motif, Mismatches: q.Mismatches, BothStrands: q.BothStrands}, m)
		if err != nil {
			m.err = err
			return
		}
		if motif.Records != records {
			records, expected = motif.Records, model.motifs(motif.Records)
		}
		_, _ = fmt.Fprintf(w, "\nMOTIF motif_%d %.60s\nletter-probability matrix: alength= %d w= %d nsites= %d E= %.1e\n",
			i+1, motif.Motif, len(alphabet), len(l.motif), records, expected)
		for _, column := range l.columns(len(l.motif)) {
			line := w.AvailableBuffer()
			for _, share := range normalised(column, alphabet, 0) {
				line = strconv.AppendFloat(append(line, ' '), share, 'f', 6, 64)
			}
			_, _ = w.Write(append(line, '\n'))
			m.spend(100 * len(alphabet))
		}
		m.done = float64(i) / float64(len(q.Motifs))
	}
}

// normalised lists the shares of an alphabet's letters so that they sum to 1.
// If it has none of them, as for selenocysteine, they are all alike.
func normalised(shares map[rune]float64, alphabet string, least float64) []float64 {
	list, sum := make([]float64, len(alphabet)), 0.0
	for i, letter := range alphabet {
		list[i] = max(shares[letter], least, 1e-12)
		sum += list[i]
	}
	for i := range list {
		list[i] /= sum
	}
	return list
}
