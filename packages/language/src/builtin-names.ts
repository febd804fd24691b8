/** SPEC's own names by kind, then by the page of the vendor's site that describes them; '' where none is known. */
export const BUILTIN_NAMES = {
  keyword: {
    'spec_help/constant.html': 'constant',
    'spec_help/def.html': 'def rdef',
    'spec_help/syntax.html': 'break continue else exit for if in quit return while',
    'spec_help/undef.html': 'undef',
    'spec_manual/ref_2_3_4_2_1.html':
      'array byte double float long long64 shared short string ubyte ulong ulong64 ushort',
    'spec_manual/ref_2_3_4_2_4.html': 'extern',
    'spec_manual/ref_2_4_3.html': 'delete global local unglobal',
  },
  command: {
    '': 'eprint memstat reconfig savstate sync',
    'spec_help/history.html': 'history',
    'spec_help/lscmd.html': 'lscmd',
    'spec_help/macros.html': 'lsdef prdef',
    'spec_help/motors.html': 'move_all move_cnt',
    'spec_help/print.html': 'print',
    'spec_manual/ref_2_4_3.html': 'syms',
    'spec_manual/ref_2_4_8_2.html': 'getcounts',
  },
  function: {
    '': 'anka_get anka_par anka_put array_pipe esrf_db esrf_dc esrf_io mca_sput splot_cntl tango_db',
    'spec_help/arrays.html': 'array_copy array_dump array_fit array_op array_plot array_read',
    'spec_help/camac.html': 'ca_cntl ca_fna ca_get ca_put',
    'spec_help/counting.html': 'cnt_mne cnt_name cnt_num counter_par mcount tcount',
    'spec_help/data.html': `
      data_anal data_bop data_dump data_fit data_get data_grp data_info data_nput data_plot data_put data_read
      data_uop`,
    'spec_help/data_pipe.html': 'data_pipe',
    'spec_help/encode.html': 'decode encode',
    'spec_help/epics.html': 'epics_get epics_par epics_put',
    'spec_help/equipman.html': 'em_io',
    'spec_help/esrf.html': 'taco_db taco_dc taco_io',
    'spec_help/fbus.html': 'fbus_get fbus_put',
    'spec_help/files.html': 'close off on open',
    'spec_help/funcs.html': `
      acos asc asin atan atan2 bcd calc chdir cos date dcb deg eprintf eval eval2 exp exp10 fabs file_info gensub
      getenv gethelp getsval getval gsub image_get image_par image_put index input int length log log10 match
      plot_cntl plot_move plot_range port_get port_getw port_put port_putw pow rad rand rsplit set_sim sin sleep split
      sqrt srand sscanf stop sub substr tan time tolower toupper tty_cntl tty_fmt tty_move unix wait whatis yesno`,
    'spec_help/gpib.html': 'gpib_cntl gpib_get gpib_par gpib_poll gpib_put',
    'spec_help/hdf5.html': 'h5_attr h5_data h5_file h5_link',
    'spec_help/history.html': 'get_history',
    'spec_help/macros.html': 'cdef clone strdef',
    'spec_help/madoca.html': 'madoca_io',
    'spec_help/mca.html': 'mca_get mca_par mca_put mca_sel mca_sget mca_spar',
    'spec_help/motors.html':
      'chg_dial chg_offset dial get_lim motor_mne motor_name motor_num motor_par read_motors set_lim user',
    'spec_help/move_info.html': 'move_info',
    'spec_help/print.html': 'fprintf printf sprintf',
    'spec_help/queue.html': 'queue',
    'spec_help/rpi.html': 'rpi_io',
    'spec_help/serial.html': 'ser_get ser_par ser_put',
    'spec_help/server.html': `
      prop_get prop_put prop_send prop_watch remote_async remote_cmd remote_eval remote_par remote_poll remote_stat`,
    'spec_help/sock_io.html': 'sock_io',
    'spec_help/sockets.html': 'sock_get sock_par sock_put',
    'spec_help/spec_menu.html': 'spec_menu',
    'spec_help/spec_par.html': 'spec_par',
    'spec_help/tango.html': 'tango_get tango_io tango_put',
    'spec_help/vme.html': 'vme_get vme_get32 vme_move vme_put vme_put32',
    'spec_help/vxi11.html': 'vxi11_get vxi11_par vxi11_put',
    'spec_manual/ref_2_4_2_3.html': 'dofile getline qdofile',
    'spec_manual/ref_2_4_6_1.html': 'fmt_close fmt_read fmt_write',
  },
  variable: {
    '': `
      ADMIN BG BG_OXEL BG_OYELS CCDS COUNT_FMT_COLS COUNT_FMT_DIGITS COUNT_FMT_MAXCH CP_FILTER CP_FILTER_CMD DATA_DIR
      DATE DEGC DEGC_SP DISPLAY DOFILE DO_DIR EDCONF_BOX_FLAG EPICS_ERR EPICS_ERR_MSG EPOCH ESRF_ERR EVAL_ERR
      EVAL_RESULT FPRNT FRESH GS_file GS_scan GS_xcol GS_ycol GTERM HDW_ERR HEADING HISTCMD HOME HOSTNAME IS_SERVER
      LDT MAIL MCAS MOTORS MOTOR_FMT_COLS MOTOR_FMT_COMPACT MOTOR_FMT_DIGITS MT_AV NPTS OUTFILES PI PLOT_CNTRS
      PLOT_MODE PLOT_MOTS PLOT_NUM PLOT_SEL PL_A PL_AFTER_SCAN PL_ASCII PL_BG_SUB PL_DOTSIZE PL_FULL_RANGE PL_GRID
      PL_IN_SCAN PL_LINEWID PL_NO_DOTS PL_NO_EBARS PL_NO_LINES PL_PRINT PL_RAISE_1 PL_RAISE_2 PL_SPLOT PL_X PL_X11FILT
      PL_XEXACT PL_Y PL_Y1 PL_YLOG PL_YS PL_YZERO ROWS SCAN_B SCAN_COLS SCAN_D SCAN_META SCAN_N SCAN_PT SCAN_STATUS
      SLIT_H SLIT_N SLIT_W SPEC SPECD SPEC_COMMAND SPEC_PID SPLOT_PROGRAM STATE_FILE TACO_ERR TANGO_ERR TEMP_CS
      TEMP_SP TERAMP_MIN TERM TIME TIME_END TITLE TW_BEEP TW_UPDATE T_AV T_HI_SP T_L T_LO_SP UB UP UPDATE USER
      USER_CHK_ACQ USER_CHK_COUNT USER_CHK_MOVE VERSION VFMT VPRNT WAITING_ACQ WAITING_COUNT WAITING_MOVE WIZ_TIME X_L
      Y_L _1 _2 _3 _4 _5 _6 _7 _8 _9 _LAMBDA _bad_lim _c1 _c2 _c3 _c4 _cols _const _cp _cp0 _cscan_base_rate_save
      _cscan_velocity_save _ctime _d _d1 _d2 _d3 _f _f1 _f2 _f3 _fx _g1 _g2 _hkl_col _m _m1 _m2 _m3 _mmov_cmd _n1 _n2
      _nm _numgeo _pmot _pmotflag _pre_chk _pwid _reg_f _reg_i _reg_n _reg_s _reg_scan _reg_t _s _s1 _s2 _s3
      _sav_geo_mot _sleep _stime _stype _sx _upd_flg bg_m bg_pts bg_yI chk_thresh g_mo_d g_mo_s gnplt_out hc_over_e mA
      mono_flag mono_type npts_est old_macros_message pl_a pl_is_SCAN_D pl_n pl_x pl_y plot_with_arrays rplot_col
      scanType_ArrayTimes scanType_Continuous scanType_FileScan scanType_HKL_Scan scanType_MeshScan scanType_MotorScan
      scanType_Parametric scanType_ScanActive scanType_TempScan scanType_TimeScan scanType_WithGeo splot_col xtal_ind
      xtal_lat xtal_type`,
    'spec_help/counting.html': 'COUNT COUNT_TIME DET MON MON_RATE S',
    'spec_help/files.html': 'DATAFILE',
    'spec_help/hdf5.html': 'HDF5_ERROR_MODE HDF5_VERSION',
    'spec_help/macros.html': 'argc argv',
    'spec_manual/ref_2_3_13_1.html': 'A COLS COUNTERS CWD DEBUG',
    'spec_manual/ref_2_4_2_3.html': 'GETLINE_EOF',
  },
  hook: {
    '': `
      Fheader Flabel Fout Ftail Pheader Plabel Pout _cleanup2 _cleanup3 measure0 measure1 measure2 spec_scan_tail
      user_Fheader user_Pheader user_config user_ct user_filecheck user_filehead user_getangles user_newfile
      user_offsim user_onsim user_postmove user_postscan_head user_prect user_premove user_prescan_head user_scan_loop
      user_scan_plot user_scan_tail user_setdial user_setpos user_waitacq user_waitall user_waitcount user_waitmove`,
    'spec_help/counting.html': 'user_getcounts user_postcount user_precount',
    'spec_manual/ref_2_4_4_2.html':
      'begin_mac cleanup cleanup1 cleanup_always cleanup_once config_mac end_mac prompt_mac',
  },
  'standard-macro': {
    '': `
      CEN Escan LAMBDA Mono RtoT_0 RtoT_1 RtoT_2 RtoT_3 SHARED_SCAN_D TtoR_0 TtoR_1 TtoR_2 TtoR_3 YMIN _an _ascan
      _assign _assign_mA _assign_mono _br _check0 _chk_lim _chk_mlim _cscan _deref _do _elapsed _head _head_par _hkl
      _hkl_lim _hkl_sym1 _hkl_sym11 _hkl_sym2 _hkl_val _hkl_val11 _hklline _hklmesh _loop _mfit _mk _mmov _mo_loop
      _mot _move _mprec _mv _mvd _mvr _mvr2 _ord_count _ord_move _pcount _pcount_em _plot _plot_replace_x
      _plot_replace_y _pmove _rscan _scan_on _scan_time _scanabort _set_upd _settemp _tail _timescan _un _upd_count
      _upd_move _update _updateHKL _var a5scan an ap__CFWHM ap__COM ap__FWHM ap__LHMX ap__MAX ap__MAXX ap__MIN
      ap__MINX ap__SUM ap__SUMSQ ap__UHMX ap__xMAX ap__xMIN arr__CFWHM arr__COM arr__FWHM arr__LHMX arr__MAX arr__MIN
      arr__SUM arr__SUMSQ arr__UHMX arr__xMAX arr__xMIN beep bug c2scan c3scan c4scan calcA calcE calcE_local calcHKL
      calcM calcM_local chelp chk_acq chk_count chk_move ci cl cmesh com comment count_em cplot_plot cscan
      cscan_cleanup d def_colors do_bg do_sleep doreg draw_plot dscan_cleanup ed emacs explain_1 fclose fcom
      fcom_quiet foff fon formfeed getE get_E get_angles get_angles_func get_counts get_counts_func getangles getdials
      getscan getvar gpset h help hi home ifd ifp is_macro is_using_counter is_using_motor loopscan lp_plot mail
      measuretemp miller mono_settings more moveE move_E move_em move_poll mstartup mvr2 newfile_f newfile_head
      newsample no_hkl oct offd offg offp offsim offt offwiz ond ong onp onsim ont onwiz p pa_mono pl_CFWHM pl_COM
      pl_FWHM pl_LHMX pl_MAX pl_MAXX pl_MIN pl_MINX pl_SUM pl_SUMSQ pl_UHMX pl_xMAX pl_xMIN plot_defaults plotlist
      plotselect powder_cleanup powder_setup pts qcomment read_mono resize_scan_data rplot sav_mono savcmd save
      savegeo saveslits saveusr savmac scan_data scan_data_init scan_head scan_info_update scan_loop scan_meta_update
      scan_move scan_on scan_plot scan_read scan_tail sdata_dump sdata_plot sdata_res_r1 sdata_res_s1 sdata_res_s2
      setE set_E setmono setreg setshow setslit setslits settemp show_counters show_motor_info showslits startgeo
      starttemp timescan uan ubr umk umv umvd umvr umvr2 unset user_filehead_func user_newfile_func user_scan_write
      uwm waitacq waitall waitcount waitmove wu zx`,
    'spec_help/a4scan.html': 'a4scan',
    'spec_help/abscan.html': 'abscan',
    'spec_help/br.html': 'br',
    'spec_help/ca.html': 'ca',
    'spec_help/cal.html': 'cal',
    'spec_help/cat.html': 'cat',
    'spec_help/cd.html': 'cd',
    'spec_help/config.html': 'config',
    'spec_help/counting.html': '_count chk_beam counters scan_count uctn',
    'spec_help/d4scan.html': 'd4scan',
    'spec_help/debug.html': 'debug',
    'spec_help/dtscan.html': 'dtscan',
    'spec_help/hkcircle.html': 'hkcircle',
    'spec_help/hklmesh.html': 'hklmesh',
    'spec_help/hklscan.html': 'hklscan',
    'spec_help/hkradial.html': 'hkradial',
    'spec_help/hlcircle.html': 'hlcircle',
    'spec_help/hlradial.html': 'hlradial',
    'spec_help/hscan.html': 'hscan',
    'spec_help/klcircle.html': 'klcircle',
    'spec_help/klradial.html': 'klradial',
    'spec_help/kscan.html': 'kscan',
    'spec_help/l.html': 'l',
    'spec_help/less.html': 'less',
    'spec_help/lm.html': 'lm',
    'spec_help/ls.html': 'ls',
    'spec_help/lscan.html': 'lscan',
    'spec_help/mk.html': 'mk',
    'spec_help/mv.html': 'mv',
    'spec_help/mvd.html': 'mvd',
    'spec_help/mvr.html': 'mvr',
    'spec_help/ned.html': 'ned',
    'spec_help/newfile.html': 'newfile',
    'spec_help/newmac.html': 'newmac',
    'spec_help/plot.html': 'plot',
    'spec_help/pwd.html': 'pwd',
    'spec_help/r2scan.html': 'r2scan',
    'spec_help/resume.html': 'resume',
    'spec_help/rscan.html': 'rscan',
    'spec_help/set.html': 'set',
    'spec_help/set_dial.html': 'set_dial',
    'spec_help/set_lm.html': 'set_lm',
    'spec_help/setplot.html': 'setplot',
    'spec_help/setpowder.html': 'setpowder',
    'spec_help/setscans.html': 'setscans',
    'spec_help/showtemp.html': 'showtemp',
    'spec_help/splot.html': 'splot',
    'spec_help/startup.html': 'startup',
    'spec_help/te.html': 'te',
    'spec_help/teramp.html': 'teramp',
    'spec_help/tscan.html': 'tscan',
    'spec_help/tw.html': 'tw',
    'spec_help/u.html': 'u',
    'spec_help/vi.html': 'vi',
    'spec_help/w.html': 'w',
    'spec_help/wa.html': 'wa',
    'spec_help/wh.html': 'wh',
    'spec_help/whats.html': 'whats',
    'spec_help/wm.html': 'wm',
    'spec_help/zero.html': 'zero',
    'spec_manual/mac_3_6.html': 'count ct show_cnts uct',
    'spec_manual/mac_3_9_2.html': 'a2scan a3scan ascan d2scan d3scan dscan lup mesh th2th',
    'spec_manual/user_1_3_7.html': 'do qdo',
  },
};
