package discover

import (
	"fmt"
	"strings"

	"github.com/kmplab/kmplab/kmp/message"
)

// generator is SplitMix64, whose output is fixed by its definition.
type generator struct{ state uint64 }

// below is the next output modulo n.
func (g *generator) below(n int) int {
	g.state += 0x9e3779b97f4a7c15
	z := g.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return int((z ^ z>>31) % uint64(n))
}

func (g *generator) bases(n int) []byte {
	letters := make([]byte, n)
	for i := range letters {
		letters[i] = packedBases[g.below(4)]
	}
	return letters
}

// Plant makes random records, each with a copy of one motif changed in exactly
// D places. Links hold only the seed, so the order of the draws must never change.
func Plant(p message.Planting) (message.Planted, error) {
	if err := p.Check(); err != nil {
		return message.Planted{}, err
	}
	random := generator{uint64(p.Seed)}
	motif := random.bases(p.L)
	planted := message.Planted{Motif: string(motif)}
	var fasta strings.Builder
	for i := range p.Sequences {
		letters := random.bases(p.Bases)
		start := random.below(p.Bases - p.L + 1)
		site := letters[start:]
		copy(site, motif)
		for changed := 0; changed < p.D; {
			if at := random.below(p.L); site[at] == motif[at] {
				site[at] = packedBases[(int(packBase(motif[at]))+1+random.below(3))%4]
				changed++
			}
		}
		fmt.Fprintf(&fasta, ">seq%d\n%s\n", i+1, letters)
		planted.Starts = append(planted.Starts, start+1)
	}
	planted.FASTA = fasta.String()
	return planted, nil
}
