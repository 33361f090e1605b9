package worker

import (
	"bytes"
	"encoding/gob"
	"reflect"
	"sync"

	"glview/internal/drawlist"
	"glview/internal/filter/steps"
)

// registerOperations is not an init function, since the child takes over in one that may come first.
var registerOperations = sync.OnceFunc(func() {
	for _, operation := range steps.Operations() {
		gob.Register(operation)
	}
})

// A sentList is a draw list that gob can carry: it has every field but the textures, whose own fields are private.
type sentList drawlist.List

func (l *sentList) eachField(code func(reflect.Value) error) error {
	registerOperations()
	for field, value := range reflect.ValueOf(l).Elem().Fields() {
		if field.Name == "Textures" {
			continue
		}
		if err := code(value); err != nil {
			return err
		}
	}
	return nil
}

func (l *sentList) GobEncode() ([]byte, error) {
	var encoded bytes.Buffer
	err := l.eachField(gob.NewEncoder(&encoded).EncodeValue)
	return encoded.Bytes(), err
}

func (l *sentList) GobDecode(encoded []byte) error {
	return l.eachField(gob.NewDecoder(bytes.NewReader(encoded)).DecodeValue)
}
