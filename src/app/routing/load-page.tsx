import { loadHome } from '../home/HomePage';
import { loadModule } from '../module/load-module';
import { loadOid } from '../oid/OidPage';
import { loadSearch } from '../search/SearchPage';
import { notFound } from '../shell/NotFound';
import { loadVendor } from '../vendor/VendorPage';
import type { Address } from './address';
import type { Page } from './page';

export async function loadPage(address: Address): Promise<Page> {
  const { page, q, mib, oid, vendor, object } = address;
  if (page === 'my-mibs') return (await import('../my-mibs/MyMibsPage')).myMibsPage;
  if (page === 'translate') return (await import('../translate/TranslatePage')).translatePage;
  if (page === 'monitor') return (await import('../monitor/MonitorPage')).loadMonitor(address);
  if (page === 'device') return (await import('../device/DevicePage')).loadDevice();
  if (page) return notFound(`There is no page “${page}”`);
  if (mib) return loadModule(mib, address);
  if (oid) return loadOid(oid);
  if (q ?? object) return loadSearch({ ...address, q: q ?? object });
  return vendor ? loadVendor(vendor) : loadHome();
}
