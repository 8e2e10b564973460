package search

import "strings"

// motif is an entry of the menu of well-known motifs.
type motif struct{ title, patterns string }

const commonEnzymes = "EcoRI GAATTC\nBamHI GGATCC\nHindIII AAGCTT\nPstI CTGCAG\nXhoI CTCGAG\nSmaI CCCGGG\nNotI GCGGCCGC\nHinfI GANTC"

var motifs = func() (list []motif) {
	for line := range strings.SplitSeq(commonEnzymes, "\n") {
		name, site, _ := strings.Cut(line, " ")
		list = append(list, motif{name + " site, " + site, line})
	}
	return append(list,
		motif{"All of those enzymes", commonEnzymes},
		motif{"TATA box", "TATA box: TATAWAWR"},
		motif{"Shine-Dalgarno sequence", "Shine-Dalgarno: AGGAGG"},
		motif{"Chi site of E. coli", "Chi: GCTGGTGG"},
		motif{"DnaA box", "DnaA box: TTWTNCACA"},
		motif{"Sigma 70 promoter (try 1 mismatch)", "Sigma 70: TTGACAN(15,19)TATAAT"},
		motif{"N-glycosylation site (protein)", "Glycosylation: N-{P}-[ST]-{P}"},
	)
}()
