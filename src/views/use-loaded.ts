import { useEffect, useState } from 'react';

/** Code that is fetched once it is `wanted`. A failure to fetch it goes to the nearest error boundary. */
export function useLoaded<Module>(load: () => Promise<Module>, wanted: boolean): Module | undefined {
  const [state, setState] = useState<{ module?: Module; error?: unknown }>({});
  useEffect(() => {
    if (wanted)
      load().then(
        (module) => setState({ module }),
        (error: unknown) => setState({ error }),
      );
  }, [load, wanted]);
  if (state.error) throw state.error;
  return state.module;
}
