package search

// expectedHits is, for each pattern, the hits that chance would give if letters
// fell independently, as often as they do in the store.
func (p *Plan) expectedHits() []float64 {
	odds := make([]float64, len(p.classes))
	for id, letters := range p.acceptedLetters() {
		count := 0
		for _, letter := range letters {
			count += p.store.Composition()[letter]
		}
		odds[id] = float64(count) / float64(max(p.store.Len(), 1))
	}
	alignments, expected := p.alignmentsByLength(), make([]float64, len(p.patterns))
	for _, t := range p.tracks {
		chance := 0.0
		for _, f := range t.forms {
			// Forms of one length are taken to be independent too.
			chance += (1 - chance) * chanceOfMatch(f, odds, p.mismatches)
		}
		expected[t.pattern] += chance * float64(alignments[t.length])
	}
	return expected
}

func chanceOfMatch(f form, odds []float64, mismatches int) (chance float64) {
	// exactly[k] is the chance of k mismatches among the letters so far.
	exactly := make([]float64, mismatches+1)
	exactly[0] = 1
	for _, id := range f.classes {
		for k := mismatches; k > 0; k-- {
			exactly[k] = exactly[k]*odds[id] + exactly[k-1]*(1-odds[id])
		}
		exactly[0] *= odds[id]
	}
	for _, part := range exactly {
		chance += part
	}
	return chance
}

// alignmentsByLength counts the places where a pattern of each length fits.
func (p *Plan) alignmentsByLength() []int {
	// By record length, with all that are long enough for every pattern together.
	letters, linear := make([]int, p.longest+1), make([]int, p.longest+1)
	for record := range p.store.RecordCount() {
		start, end := p.store.Span(record)
		length := min(end-start, p.longest)
		if letters[length] += end - start; !p.wraps(record) {
			linear[length]++
		}
	}
	alignments := make([]int, p.longest+1)
	for m, inLonger, linearLonger := p.longest, 0, 0; m > 0; m-- {
		inLonger, linearLonger = inLonger+letters[m], linearLonger+linear[m]
		alignments[m] = inLonger - linearLonger*(m-1)
	}
	return alignments
}
