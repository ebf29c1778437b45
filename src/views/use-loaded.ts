import { useEffect, useState } from 'react';

/** So that a component that takes another's place has the code from its first render. */
const fetched = new WeakMap<object, unknown>();

/** Code that is fetched once it is `wanted`. A failure to fetch it goes to the nearest error boundary. */
export function useLoaded<Module>(load: () => Promise<Module>, wanted: boolean): Module | undefined {
  const [state, setState] = useState<{ module?: Module; error?: unknown }>({});
  useEffect(() => {
    if (wanted)
      load().then(
        (module) => (fetched.set(load, module), setState({ module })),
        (error: unknown) => setState({ error }),
      );
  }, [load, wanted]);
  if (state.error) throw state.error;
  return state.module ?? (wanted ? (fetched.get(load) as Module | undefined) : undefined);
}
