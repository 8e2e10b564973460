package bench

import (
	"bytes"
	"fmt"
	"io"
	"testing"
)

func BenchmarkFormatsGzip(b *testing.B) {
	_, total := seqkitLocate(b)
	path := generated(b, "corpus.fasta.gz", func(w io.Writer) {
		_, zipped := timeCommand(b, "gzip", "-c", corpus(b))
		_, err := w.Write(zipped)
		check(b, err)
	})
	theirs := median(3, func() float64 {
		ms, table := timeCommand(b, "seqkit", "locate", "-j2", "-i", "-p", exact15, path)
		if hits := bytes.Count(table, []byte("\n")) - 1; hits != total {
			b.Fatalf("seqkit found %d hits in the zipped corpus, and %d in the plain one", hits, total)
		}
		return ms
	})
	p := openSearch(b)
	p.Upload("#bench", path)
	fmt.Println()
	report("gzipped file to total; an exact 15-mer", p.median(5, total, fileToTotal, queryFor(exact15)), "seqkit locate -j2 -i", theirs, 1)
}
