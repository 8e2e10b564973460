package message

import (
	"errors"
	"fmt"
)

// Limits on a [Planting].
const (
	MaxPlantedSequences = 100
	MaxPlantedBases     = 2_000
)

// Planting asks for random DNA records, each with a copy of one motif of
// length L that is changed in D places. It gives the same ones in every release.
type Planting struct {
	Sequences int `json:"sequences"`
	Bases     int `json:"bases"` // in each
	L         int `json:"l"`
	D         int `json:"d"`
	Seed      int `json:"seed"`
}

// Planted is the outcome of a [Planting].
type Planted struct {
	FASTA string `json:"fasta"`
	Motif string `json:"motif"`
	// Starts are the copies' 1-based positions.
	Starts []int `json:"starts"`
}

// Check says why a planting cannot be made, if so.
func (p Planting) Check() error {
	switch {
	case p.Sequences < 2 || p.Sequences > MaxPlantedSequences:
		return fmt.Errorf("the number of sequences must be from 2 to %d", MaxPlantedSequences)
	case p.L < 1 || p.L > MaxMismatchLength:
		return fmt.Errorf("the motif’s length l must be from 1 to %d", MaxMismatchLength)
	case p.Bases < p.L || p.Bases > MaxPlantedBases:
		return fmt.Errorf("each sequence must have from %d bases (the motif’s length) to %s", p.L, Number(MaxPlantedBases))
	case p.D < 0 || p.D >= p.L:
		return fmt.Errorf("the changes d must be from 0 to %d, fewer than the motif’s length", p.L-1)
	case p.Seed < 0:
		return errors.New("the seed must not be negative")
	}
	return nil
}
