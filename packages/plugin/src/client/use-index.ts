import { useAllPluginInstancesData } from '@docusaurus/useGlobalData';
import { PLUGIN_NAME } from '../name.js';
import type { GlobalData } from '../views/types.js';

/** The address of each instance's search index. */
export function useIndexUrls(): string[] {
  const instances = useAllPluginInstancesData(PLUGIN_NAME) as Record<string, GlobalData> | undefined;
  return Object.values(instances ?? {}).map(({ searchIndex }) => searchIndex);
}
