import type { Builtin } from '../types.js';

/**
 * The built-ins that have no facts but their kind and their help page; `''` where no page is known. As in the other
 * rows, a name that ends in `*` has a help page of that name.
 */
export const OTHER_NAMES: Record<Builtin['kind'], Record<string, string>> = {
  keyword: {
    '': 'constant*',
    def: 'def rdef',
    ref_2_3_4_2_1: 'array byte double float long long64 shared short string ubyte ulong ulong64 ushort',
    ref_2_3_4_2_4: 'extern',
    ref_2_4_3: 'delete global local',
    syntax: 'break continue else exit for if in quit return while',
  },
  command: {
    '': 'history* memstat reconfig savstate sync',
    ref_2_4_8_2: 'getcounts',
  },
  function: {
    '': `
      anka_get anka_par anka_put array_pipe data_pipe* esrf_db esrf_dc mca_sput move_info* queue* spec_menu*
      spec_par* splot_cntl tango_db`,
    camac: 'ca_cntl ca_fna ca_get ca_put',
    data: `
      data_anal data_bop data_dump data_get data_grp data_info data_nput data_plot data_put data_read data_uop`,
    equipman: 'em_io',
    esrf: 'taco_db taco_dc',
    fbus: 'fbus_get fbus_put',
    files: 'close off',
    funcs: `
      calc chdir gethelp image_par image_put plot_cntl plot_move plot_range port_get port_getw port_put port_putw
      set_sim srand stop wait`,
    hdf5: 'h5_attr h5_data h5_file h5_link',
    history: 'get_history',
    macros: 'strdef',
    madoca: 'madoca_io',
    mca: 'mca_par mca_put mca_sel mca_spar',
    ref_2_4_6_1: 'fmt_close',
    rpi: 'rpi_io',
    server: 'prop_send prop_watch remote_par remote_poll remote_stat',
    vme: 'vme_get vme_get32 vme_move vme_put vme_put32',
  },
  variable: {
    '': `
      ADMIN BG BG_OXEL BG_OYELS CCDS COUNT_FMT_COLS COUNT_FMT_DIGITS COUNT_FMT_MAXCH CP_FILTER CP_FILTER_CMD
      DATA_DIR DATE DEGC DEGC_SP DISPLAY DOFILE DO_DIR EDCONF_BOX_FLAG EPICS_ERR EPICS_ERR_MSG EPOCH ESRF_ERR
      EVAL_ERR EVAL_RESULT FPRNT FRESH GS_file GS_scan GS_xcol GS_ycol GTERM HDW_ERR HEADING HISTCMD HOME HOSTNAME
      IS_SERVER LDT MAIL MCAS MOTORS MOTOR_FMT_COLS MOTOR_FMT_COMPACT MOTOR_FMT_DIGITS MT_AV NPTS OUTFILES PI
      PLOT_CNTRS PLOT_MODE PLOT_MOTS PLOT_NUM PLOT_SEL PL_A PL_AFTER_SCAN PL_ASCII PL_BG_SUB PL_DOTSIZE
      PL_FULL_RANGE PL_GRID PL_IN_SCAN PL_LINEWID PL_NO_DOTS PL_NO_EBARS PL_NO_LINES PL_PRINT PL_RAISE_1 PL_RAISE_2
      PL_SPLOT PL_X PL_X11FILT PL_XEXACT PL_Y PL_Y1 PL_YLOG PL_YS PL_YZERO ROWS SCAN_B SCAN_COLS SCAN_D SCAN_META
      SCAN_N SCAN_PT SCAN_STATUS SLIT_H SLIT_N SLIT_W SPEC SPECD SPEC_COMMAND SPEC_PID SPLOT_PROGRAM STATE_FILE
      TACO_ERR TANGO_ERR TEMP_CS TEMP_SP TERAMP_MIN TERM TIME TIME_END TITLE TW_BEEP TW_UPDATE T_AV T_HI_SP T_L
      T_LO_SP UB UP UPDATE USER USER_CHK_ACQ USER_CHK_COUNT USER_CHK_MOVE VERSION VFMT VPRNT WAITING_ACQ
      WAITING_COUNT WAITING_MOVE WIZ_TIME X_L Y_L _1 _2 _3 _4 _5 _6 _7 _8 _9 _LAMBDA _bad_lim _c1 _c2 _c3 _c4 _cols
      _const _cp _cp0 _cscan_base_rate_save _cscan_velocity_save _ctime _d _d1 _d2 _d3 _f _f1 _f2 _f3 _fx _g1 _g2
      _hkl_col _m _m1 _m2 _m3 _mmov_cmd _n1 _n2 _nm _numgeo _pmot _pmotflag _pre_chk _pwid _reg_f _reg_i _reg_n
      _reg_s _reg_scan _reg_t _s _s1 _s2 _s3 _sav_geo_mot _sleep _stime _stype _sx _upd_flg bg_m bg_pts bg_yI
      chk_thresh g_mo_d g_mo_s gnplt_out hc_over_e mA mono_flag mono_type npts_est old_macros_message pl_a
      pl_is_SCAN_D pl_n pl_x pl_y plot_with_arrays rplot_col scanType_ArrayTimes scanType_Continuous
      scanType_FileScan scanType_HKL_Scan scanType_MeshScan scanType_MotorScan scanType_Parametric
      scanType_ScanActive scanType_TempScan scanType_TimeScan scanType_WithGeo splot_col xtal_ind xtal_lat xtal_type`,
    counting: 'COUNT COUNT_TIME DET MON MON_RATE',
    files: 'DATAFILE',
    hdf5: 'HDF5_ERROR_MODE HDF5_VERSION',
    macros: 'argc argv',
    ref_2_3_13_1: 'COLS COUNTERS CWD DEBUG',
    ref_2_4_2_3: 'GETLINE_EOF',
  },
  hook: {
    '': 'Fheader Flabel Fout Ftail Pheader Plabel Pout',
  },
  'standard-macro': {
    '': `
      CEN LAMBDA Mono RtoT_0 RtoT_1 RtoT_2 RtoT_3 SHARED_SCAN_D TtoR_0 TtoR_1 TtoR_2 TtoR_3 YMIN _ascan _assign
      _assign_mA _assign_mono _chk_lim _chk_mlim _cscan _deref _do _elapsed _head_par _hkl _hkl_lim _hkl_sym1
      _hkl_sym11 _hkl_sym2 _hkl_val _hkl_val11 _loop _mfit _mmov _mo_loop _mot _mprec _ord_count _pcount _plot
      _plot_replace_x _plot_replace_y _rscan _scan_on _scan_time _scanabort _set_upd _settemp _tail _timescan _un
      _upd_count _update _updateHKL _var ap__CFWHM ap__COM ap__FWHM ap__LHMX ap__MAX ap__MAXX ap__MIN ap__MINX
      ap__SUM ap__SUMSQ ap__UHMX ap__xMAX ap__xMIN arr__CFWHM arr__COM arr__FWHM arr__LHMX arr__MAX arr__MIN
      arr__SUM arr__SUMSQ arr__UHMX arr__xMAX arr__xMIN bug ca* cal* calcE calcE_local calcHKL calcM_local chelp
      chk_acq chk_count chk_move ci cl config* count_em cplot_plot cscan_cleanup d debug* def_colors do_bg doreg
      draw_plot dscan_cleanup explain_1 fclose fcom fcom_quiet foff formfeed getE get_E get_angles_func
      get_counts_func getscan gpset hi is_macro is_using_counter lp_plot measuretemp miller mono_settings move_poll
      mstartup newfile_f newfile_head newmac* newsample no_hkl oct offg offsim offwiz ong onsim onwiz pa_mono
      pl_CFWHM pl_COM pl_FWHM pl_LHMX pl_MAX pl_MAXX pl_MIN pl_MINX pl_SUM pl_SUMSQ pl_UHMX pl_xMAX pl_xMIN plot*
      plot_defaults plotlist powder_cleanup powder_setup pts pwd* read_mono resize_scan_data resume* rplot sav_mono
      save savegeo saveslits saveusr scan_data scan_data_init scan_info_update scan_loop scan_meta_update
      scan_on scan_plot scan_read scan_tail sdata_dump sdata_plot sdata_res_r1 sdata_res_s1 sdata_res_s2 setE set_E
      setmono setplot* setpowder* setreg setscans* setshow setslit setslits settemp show_counters show_motor_info
      showslits showtemp* splot* startgeo starttemp startup* unset user_filehead_func user_newfile_func
      user_scan_write w* wa* waitacq wh* whats* wu zx`,
    counting: '_count chk_beam counters scan_count uctn',
    mac_3_6: 'show_cnts',
  },
};
