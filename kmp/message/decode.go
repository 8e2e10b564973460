package message

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
)

// Decode reads JSON, which may be empty, into target. A value of the wrong type
// gives an error fit for the author of the calling script.
func Decode(data []byte, target any) error {
	if len(data) == 0 {
		return nil
	}
	err := json.Unmarshal(data, target)
	wrong, isWrongType := errors.AsType[*json.UnmarshalTypeError](err)
	if !isWrongType {
		return err
	}
	field, wanted := "the argument", "an object"
	if wrong.Field != "" {
		field = fmt.Sprintf("%q", wrong.Field)
	}
	switch wrong.Type.Kind() {
	case reflect.String:
		wanted = "a string"
	case reflect.Bool:
		wanted = "true or false"
	case reflect.Int:
		wanted = "a whole number"
	case reflect.Slice:
		wanted = "an array"
	}
	return fmt.Errorf("%s must be %s (got %s)", field, wanted, wrong.Value)
}
