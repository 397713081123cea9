package dev.pathmemo.oracle;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.pathmemo.oracle.Model.Branch;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcollections.HashTreePMap;
import org.pcollections.TreePVector;

/** Each kind of object that a state or a result can hold, built from and taken apart into parts. */
@SuppressWarnings("JdkObsolete")
enum Form {
  RECORD {
    @Override
    Object build(Parts p) {
      return new Model.Pair(p.at(0), p.at(1), p.number());
    }
  },
  OTHER_RECORD {
    @Override
    Object build(Parts p) {
      return new Model.Twin(p.at(0), p.at(1), p.number());
    }
  },
  IMMUTABLES_INTERFACE {
    @Override
    Object build(Parts p) {
      return ImmutableItem.of(p.at(0), p.at(1), p.number());
    }
  },
  IMMUTABLES_CLASS {
    @Override
    Object build(Parts p) {
      return ImmutableShelf.of(p.at(0), p.at(1), p.number());
    }
  },
  TYPED_RECORD {
    @Override
    Object build(Parts p) {
      return new Model.Typed(
          Vector.<Object>of(p.at(0)),
          p.at(1) == null ? ImmutableList.of() : ImmutableList.of(p.at(1)),
          p.number());
    }
  },
  DECLARED_RECORD {
    @Override
    Object build(Parts p) {
      return new Model.Declared(Vector.<Object>of(p.at(0)), Arrays.asList(p.at(1), 0), p.number());
    }
  },
  FINALS_RECORD {
    @Override
    Object build(Parts p) {
      return new Model.Finals(
          p.at(0) instanceof Vector<?> vector ? vector : Vector.<Object>of(p.at(0)),
          p.at(1) instanceof io.vavr.collection.HashMap<?, ?> map
              ? map
              : io.vavr.collection.HashMap.ofAll(p.map()),
          p.number());
    }
  },
  SPECIFIC_RECORD {
    @Override
    Object build(Parts p) {
      return new Model.Specific(
          p.at(0) instanceof ArrayList<?> list ? list : new ArrayList<>(p.values()),
          p.at(1) instanceof TreeMap<?, ?> map ? map : new TreeMap<>(p.map()),
          p.number());
    }
  },
  PLAIN_CLASS {
    @Override
    Object build(Parts p) {
      return new Model.Plain(p.at(0), p.at(1), p.number());
    }
  },
  ARRAY_LIST {
    @Override
    Object build(Parts p) {
      return new ArrayList<>(p.values());
    }
  },
  STREAM_LIST {
    @Override
    Object build(Parts p) {
      return p.values().stream().toList();
    }
  },
  WRAPPED_LIST {
    @Override
    Object build(Parts p) {
      return Collections.unmodifiableList(new ArrayList<>(p.values()));
    }
  },
  LINKED_LIST {
    @Override
    Object build(Parts p) {
      return new LinkedList<>(p.values());
    }
  },
  GUAVA_LIST {
    @Override
    Object build(Parts p) {
      return ImmutableList.copyOf(p.nonNull().values());
    }
  },
  LINKED_MAP {
    @Override
    Object build(Parts p) {
      return p.map();
    }
  },
  HASH_MAP {
    @Override
    Object build(Parts p) {
      return new HashMap<>(p.map());
    }
  },
  TREE_MAP {
    @Override
    Object build(Parts p) {
      return new TreeMap<>(p.map());
    }
  },
  GUAVA_MAP {
    @Override
    Object build(Parts p) {
      return ImmutableMap.copyOf(p.nonNull().map());
    }
  },
  PERSISTENT_VECTOR {
    @Override
    Object build(Parts p) {
      return TreePVector.from(p.values());
    }
  },
  PERSISTENT_MAP {
    @Override
    Object build(Parts p) {
      return HashTreePMap.from(p.map());
    }
  },
  OWN_LIST {
    @Override
    Object build(Parts p) {
      return new Model.OwnList(p.values());
    }
  },
  OWN_MAP {
    @Override
    Object build(Parts p) {
      return new Model.OwnMap(p.map());
    }
  },
  LINKED_SET {
    @Override
    Object build(Parts p) {
      return new LinkedHashSet<>(p.values());
    }
  },
  OPTIONAL {
    @Override
    Object build(Parts p) {
      return Optional.ofNullable(p.at(0));
    }
  },
  ARRAY {
    @Override
    Object build(Parts p) {
      return p.values().toArray();
    }
  },
  VAVR_VECTOR {
    @Override
    Object build(Parts p) {
      return Vector.ofAll(p.values());
    }
  },
  VAVR_LIST {
    @Override
    Object build(Parts p) {
      return io.vavr.collection.List.ofAll(p.values());
    }
  },
  VAVR_QUEUE {
    @Override
    Object build(Parts p) {
      return io.vavr.collection.Queue.ofAll(p.values());
    }
  },
  VAVR_HASH_MAP {
    @Override
    Object build(Parts p) {
      return io.vavr.collection.HashMap.ofAll(p.map());
    }
  },
  VAVR_TREE_MAP {
    @Override
    Object build(Parts p) {
      return io.vavr.collection.TreeMap.ofAll(p.map());
    }
  },
  VAVR_SET {
    @Override
    Object build(Parts p) {
      return io.vavr.collection.LinkedHashSet.ofAll(p.values());
    }
  },
  VAVR_OPTION {
    @Override
    Object build(Parts p) {
      return Option.of(p.at(0));
    }
  },
  VAVR_TUPLE {
    @Override
    Object build(Parts p) {
      return Tuple.of(p.at(0), p.at(1));
    }
  };

  /** "Aa" and "BB" have one hash code. */
  static final List<String> KEYS = List.of("a", "Aa", "BB", "d", "e", "f", "g", "h");

  /** The contents of an object. Only a map uses the keys, and only a {@link Branch} the number. */
  record Parts(List<String> keys, List<Object> values, int number) {
    static Parts of(Collection<?> values, int number) {
      List<String> keys =
          IntStream.range(0, values.size())
              .mapToObj(i -> i < KEYS.size() ? KEYS.get(i) : "k" + i)
              .toList();
      return new Parts(new ArrayList<>(keys), new ArrayList<>(values), number);
    }

    Object at(int index) {
      return index < values.size() ? values.get(index) : null;
    }

    Parts nonNull() {
      return new Parts(
          keys, values.stream().map(v -> v == null ? (Object) "null" : v).toList(), number);
    }

    Map<String, Object> map() {
      Map<String, Object> map = new LinkedHashMap<>();
      for (int i = 0; i < values.size(); i++) {
        map.put(keys.get(i), values.get(i));
      }
      return map;
    }
  }

  /**
   * Not a lambda: with no agent, the verifier cannot tell one lambda of a class from the others.
   */
  abstract Object build(Parts p);

  boolean isSet() {
    return this == LINKED_SET || this == VAVR_SET;
  }

  private static final Map<Class<?>, Form> BY_CLASS = new HashMap<>();

  static {
    for (Form form : values()) {
      for (int size = 0; size < 3; size++) {
        BY_CLASS.put(form.build(Parts.of(List.of(1, 2).subList(0, size), 0)).getClass(), form);
      }
    }
  }

  /** The form of an original, or null for a plain value. */
  static Form of(Object object) {
    return object == null ? null : BY_CLASS.get(object.getClass());
  }

  /** Takes an object apart, or returns null for a plain value. */
  static Parts partsOf(Object object) {
    if (object instanceof Branch branch) {
      return Parts.of(Arrays.asList(branch.left(), branch.right()), branch.number());
    } else if (object instanceof Map<?, ?> map) {
      return new Parts(
          map.keySet().stream()
              .map(String::valueOf)
              .collect(Collectors.toCollection(ArrayList::new)),
          new ArrayList<>(map.values()),
          0);
    } else if (object instanceof io.vavr.collection.Map<?, ?> map) {
      return new Parts(
          map.iterator().map(e -> String.valueOf(e._1)).toJavaList(),
          map.iterator().map(e -> (Object) e._2).toJavaList(),
          0);
    } else if (object instanceof Iterable<?> iterable) {
      List<Object> values = new ArrayList<>();
      iterable.forEach(values::add);
      return Parts.of(values, 0);
    } else if (object instanceof Optional<?> optional) {
      return Parts.of(optional.stream().toList(), 0);
    } else if (object instanceof Tuple2<?, ?> tuple) {
      return Parts.of(Arrays.asList(tuple._1, tuple._2), 0);
    } else if (object instanceof Map.Entry<?, ?> entry) {
      return Parts.of(Arrays.asList(entry.getKey(), entry.getValue()), 0);
    }
    return object instanceof Object[] array ? Parts.of(Arrays.asList(array), 0) : null;
  }
}
