import { ChevronDown } from 'lucide-react';
import { useEffect } from 'react';
import { useViewExports, type ViewExport } from '../../session/view-exports';
import { Menu } from '../common/Menu';

/** What can be taken away from the experiment on screen. The page's Export menu offers the same. */
export function DownloadMenu({ items }: { readonly items: readonly ViewExport[] }) {
  useEffect(() => {
    useViewExports.setState({ items });
    return () => useViewExports.setState({ items: [] });
  }, [items]);
  return (
    <Menu items={items}>
      Download <ChevronDown />
    </Menu>
  );
}
